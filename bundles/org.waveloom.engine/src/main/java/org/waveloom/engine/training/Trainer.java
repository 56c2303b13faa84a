package org.waveloom.engine.training;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.waveloom.engine.link.BlockFailure;
import org.waveloom.engine.link.Failure;

/** Runs courses on all cores, and tells how far they are. One thread uses it. */
public final class Trainer implements AutoCloseable {
  private final Crew crew;
  private final Duration hangLimit;
  private final Consumer<String> announcer;
  private final List<Job> jobs = new ArrayList<>();
  private long totalWork;
  private long finishedWork;

  private record Job(
      String name,
      long work,
      Session session,
      Future<Course.Transcript> outcome,
      Consumer<Course.Transcript> recipient) {}

  /** Creates a trainer, which tells the announcer what it trains. */
  public Trainer(int threads, Duration hangLimit, Consumer<String> announcer) {
    this.crew = new Crew(threads);
    this.hangLimit = hangLimit;
    this.announcer = announcer;
  }

  /** Starts a course, whose record {@link #poll} hands to the recipient. */
  public void start(
      String variant, Course course, Path folder, Consumer<Course.Transcript> recipient) {
    String point = course.point().toString();
    String name = point.isEmpty() ? variant : variant + " (" + point + ")";
    announcer.accept("Training " + name + ": " + course.announcement() + ".");
    Session session = new Session(crew, hangLimit);
    long work = course.work();
    totalWork += work;
    jobs.add(
        new Job(name, work, session, crew.submit(() -> course.run(session, folder)), recipient));
  }

  /** Hands over the records of finished courses, and gives up those that hang. */
  public void poll() {
    for (Job job : List.copyOf(jobs)) {
      Optional<BlockFailure> hang = job.session.hang();
      if (hang.isPresent()) {
        job.session.cancel();
        job.outcome.cancel(true);
        crew.replaceThread();
        finish(job, failed(job, String.valueOf(hang.get().getMessage())));
      } else if (job.outcome.isDone()) {
        finish(job, recordOf(job));
      }
    }
  }

  private static Course.Transcript recordOf(Job job) {
    try {
      return job.outcome.get();
    } catch (ExecutionException thrown) {
      Throwable cause = thrown.getCause();
      return failed(job, cause instanceof BlockFailure ? "" + cause.getMessage() : "" + cause);
    } catch (InterruptedException impossible) {
      throw new IllegalStateException("a finished course needs no waiting", impossible);
    }
  }

  private static Course.Transcript failed(Job job, String cause) {
    Failure failure = new Failure(job.session.stop() + cause, false);
    return new Course.Transcript(List.of(), List.of(), Optional.of(failure));
  }

  private void finish(Job job, Course.Transcript record) {
    jobs.remove(job);
    finishedWork += job.work;
    if (jobs.isEmpty()) {
      totalWork = 0;
      finishedWork = 0;
    }
    job.recipient.accept(record);
  }

  /** Tells whether no course is left. */
  public boolean isIdle() {
    return jobs.isEmpty();
  }

  /** Returns the share of the work that is done. */
  public double share() {
    long done = finishedWork + jobs.stream().mapToLong(job -> job.session.work()).sum();
    return totalWork == 0 ? 1 : (double) done / totalWork;
  }

  /** Says where the oldest running course stands. */
  public String status() {
    return jobs.isEmpty()
        ? ""
        : "training " + jobs.get(0).name + ": " + jobs.get(0).session.status();
  }

  /** Makes every course stop after its present step, and save what it has. */
  public void cancel() {
    jobs.forEach(job -> job.session.cancel());
  }

  @Override
  public void close() {
    cancel();
    crew.close();
  }
}
