package org.waveloom.engine.training;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import org.waveloom.engine.checkpoint.Decoder;
import org.waveloom.engine.checkpoint.Encoder;
import org.waveloom.engine.checkpoint.Errand;
import org.waveloom.engine.tool.Cluster;

/**
 * Has a {@link Tutor} on a cluster take a course to its end, in spells. Each starts from the
 * checkpoint that the last one returned, so a lost machine costs one spell.
 */
final class Secondment {
  private static final long FIRST_SPELL = Duration.ofSeconds(2).toMillis();
  private static final long LONGEST_SPELL = Duration.ofSeconds(30).toMillis();

  private Secondment() {}

  /** Leaves the course's finished checkpoint with the session, unless that is cancelled. */
  static void serve(Course course, Session session, Cluster cluster) throws InterruptedException {
    Optional<byte[]> state = session.lastCheckpoint();
    long spell = FIRST_SPELL;
    boolean ended = course.isIdle();
    while (!ended && session.goesOn()) {
      Encoder order = Errand.TRAIN.begin().list(course.name(), Encoder::text).whole(spell);
      order.map(course.model().numbers(), Encoder::floats).optional(state, Encoder::bytes);
      Decoder answer = new Decoder(cluster.serve(order.toBytes()));
      ended = answer.flag();
      session.relay(Math.round(answer.real() * (double) course.work()), answer.text());
      Optional<byte[]> next = answer.optional(Decoder::bytes);
      // An optimizer that declares no state starts its stage again, until a spell is long enough.
      boolean stuck = Arrays.equals(state.orElse(null), next.orElse(null));
      spell = stuck ? 2 * spell : Math.max(spell, Math.min(LONGEST_SPELL, 2 * spell));
      next.ifPresent(session::save);
      state = next;
    }
  }
}
