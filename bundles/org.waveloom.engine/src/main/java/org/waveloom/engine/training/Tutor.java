package org.waveloom.engine.training;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.waveloom.engine.checkpoint.Decoder;
import org.waveloom.engine.checkpoint.Encoder;
import org.waveloom.engine.checkpoint.Shelf;

/**
 * Runs the spells of training that a {@link Secondment} sends to this machine, each on one core.
 */
public final class Tutor {
  private static final long MILLISECONDS_BETWEEN_LOOKS = 20;

  private final Map<List<String>, Course> courses = new HashMap<>();
  private final Duration hangLimit;
  private final Path folder;

  /** A shelf in memory. */
  private static final class Slate implements Shelf {
    private volatile Optional<byte[]> state;

    Slate(Optional<byte[]> state) {
      this.state = state;
    }

    @Override
    public Optional<byte[]> load() {
      return state;
    }

    @Override
    public void store(byte[] latest) {
      state = Optional.of(latest);
    }
  }

  /** Serves courses that have been planned here, with a folder for files that nobody needs. */
  public Tutor(List<Course> planned, Duration hangLimit, Path folder) {
    planned.forEach(course -> courses.put(course.name(), course));
    this.hangLimit = hangLimit;
    this.folder = folder;
  }

  /** Returns whether the course has ended, how far it is, and its checkpoint. */
  public byte[] serve(Decoder in) throws InterruptedException {
    Course course = Objects.requireNonNull(courses.get(in.list(Decoder::text)));
    long deadline = System.nanoTime() + Duration.ofMillis(in.whole()).toNanos();
    course.model().adopt(in.map(Decoder::floats));
    Slate slate = new Slate(in.optional(Decoder::bytes));
    List<Course.Transcript> left = new ArrayList<>();
    boolean late = false;
    double share = 1;
    String position = "";
    try (Trainer trainer = new Trainer(1, hangLimit, notice -> {}, Optional.empty())) {
      trainer.start("", course, folder, slate, left::add);
      while (!trainer.isIdle()) {
        if (System.nanoTime() - deadline > 0 && !late) {
          late = true;
          share = trainer.share();
          position = trainer.position();
          trainer.cancel();
        }
        Thread.sleep(MILLISECONDS_BETWEEN_LOOKS);
        trainer.poll();
      }
      boolean ended = !late || left.get(0).failure().isPresent();
      Encoder answer = new Encoder().flag(ended).real(share).text(position);
      return answer.optional(slate.load(), Encoder::bytes).toBytes();
    }
  }
}
