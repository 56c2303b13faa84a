package org.waveloom.engine.training;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waveloom.api.Figure;
import org.waveloom.engine.link.BlockFailure;
import org.waveloom.engine.link.Failure;
import org.waveloom.engine.link.MissingGradient;
import org.waveloom.engine.link.Portrait;
import org.waveloom.engine.result.VariantResult.Limit;
import org.waveloom.scenario.text.ScenarioException;

/**
 * A course being run, from its start or from a checkpoint. A checkpoint holds the weights and the
 * histories as the present lesson found them, that lesson's own state, and at last the outcome.
 */
final class Sitting {
  private static final String FORMAT = "Waveloom course 1";

  private final Course course;
  private final List<Lesson> lessons;
  private final Session session;
  private final List<History> histories;
  private int lesson;
  private byte[] outset = {};
  private byte[] progress = {};
  private boolean finished;
  private Optional<Failure> failure = Optional.empty();

  /** The audited value of each of the last lesson's constraints. */
  private final List<double[]> audited = new ArrayList<>();

  Sitting(Course course, Session session) {
    this.course = course;
    this.lessons = course.lessons();
    this.session = session;
    histories = lessons.stream().map(History::new).toList();
    session.follow(this::figures);
  }

  /** Trains, saves the model in a folder, and checks the limits. */
  Course.Transcript run(Path folder) throws IOException {
    Optional<byte[]> saved = session.lastCheckpoint();
    if (saved.isPresent()) {
      restore(saved.get());
    } else {
      outset = Ledger.write(this::exchangeOutset);
    }
    if (!finished) {
      train();
    }
    save(folder);
    if (!finished && !session.isCancelled()) {
      finish();
    }
    session.throwIfUnsaved();
    return new Course.Transcript(
        figures(),
        limits(),
        failure.map(
            own ->
                new Failure(
                    own.message() + ". The last good model is in " + folder, own.mistake())));
  }

  private void restore(byte[] state) {
    exchange(Ledger.reading(state));
    exchangeOutset(Ledger.reading(outset));
    lessons.subList(0, lesson).forEach(session::pass);
  }

  private boolean hasLessonsLeft() {
    return lesson < lessons.size() && !session.isCancelled();
  }

  private void train() {
    try {
      if (hasLessonsLeft()) {
        checkpoint(progress);
      }
      while (hasLessonsLeft()) {
        Descent descent =
            new Descent(lessons.get(lesson), session, histories.get(lesson), this::checkpoint);
        if (progress.length > 0) {
          descent.restore(progress);
        }
        descent.run();
        if (!session.isCancelled()) {
          session.pass(lessons.get(lesson++));
          outset = Ledger.write(this::exchangeOutset);
          checkpoint(new byte[0]);
        }
      }
    } catch (BlockFailure | MissingGradient | ScenarioException stopped) {
      failure = Optional.of(Failure.of(session.stop(), stopped, ""));
    }
  }

  private void save(Path folder) throws IOException {
    for (Lesson each : lessons) {
      session.lane(each).begin(0, 0).save(Files.createDirectories(folder));
    }
  }

  private void finish() {
    if (failure.isEmpty() && !lessons.isEmpty()) {
      Lesson last = lessons.get(lessons.size() - 1);
      new Audit(last, session.lane(last))
          .measure()
          .forEach(value -> audited.add(new double[] {value}));
    }
    finished = true;
    outset = Ledger.write(this::exchangeOutset);
    checkpoint(new byte[0]);
  }

  private void checkpoint(byte[] lessonState) {
    progress = lessonState;
    session.save(state());
  }

  private byte[] state() {
    return Ledger.write(this::exchange);
  }

  private void exchange(Ledger ledger) {
    ledger.expect(FORMAT, "is from another version of Waveloom");
    ledger.expect(course.outline(), "is of another course of training");
    lesson = ledger.count(lesson);
    outset = ledger.bytes(outset);
    progress = ledger.bytes(progress);
    finished = ledger.flag(finished);
    ledger.rows(audited);
    if (ledger.flag(failure.isPresent())) {
      Failure known = failure.orElse(new Failure("", false));
      failure =
          Optional.of(new Failure(ledger.text(known.message()), ledger.flag(known.mistake())));
    }
  }

  private void exchangeOutset(Ledger ledger) {
    course.weights().forEach(weights -> ledger.numbers(weights.values()));
    histories.forEach(history -> history.exchange(ledger));
  }

  private List<Figure> figures() {
    String label = course.point().toString();
    return histories.stream()
        .flatMap(history -> history.figures().stream())
        .map(figure -> Portrait.labelled(figure, label))
        .toList();
  }

  private List<Limit> limits() {
    return IntStream.range(0, audited.size())
        .mapToObj(
            i ->
                lessons
                    .get(lessons.size() - 1)
                    .constraints()
                    .get(i)
                    .verdict(course.point().toString(), audited.get(i)[0]))
        .toList();
  }
}
