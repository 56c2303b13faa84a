package org.waveloom.engine.training;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.waveloom.api.SetupException;
import org.waveloom.engine.link.BlockFailure;
import org.waveloom.engine.link.Failure;
import org.waveloom.engine.tool.Cluster;
import org.waveloom.scenario.Loan;

/** A course as the trainer follows it: waiting for its lenders, running, or ended. */
final class Job {
  private final String variant;
  private final Course course;
  private final Path folder;
  private final Session session;
  private final Optional<Cluster> cluster;
  private final Consumer<Course.Transcript> recipient;
  private final Map<Loan, Job> lenders = new LinkedHashMap<>();
  private Optional<Future<Course.Transcript>> running = Optional.empty();
  private Optional<Course.Transcript> transcript = Optional.empty();
  private Optional<UncheckedIOException> unsaved = Optional.empty();

  Job(
      String variant,
      Course course,
      Path folder,
      Session session,
      Optional<Cluster> cluster,
      Consumer<Course.Transcript> recipient) {
    this.cluster = cluster;
    this.variant = variant;
    this.course = course;
    this.folder = folder;
    this.session = session;
    this.recipient = recipient;
  }

  String variant() {
    return variant;
  }

  Course course() {
    return course;
  }

  Session session() {
    return session;
  }

  String name() {
    String point = course.point().toString();
    return point.isEmpty() ? variant : variant + " (" + point + ")";
  }

  void owe(Loan loan, Job lender) {
    lenders.put(loan, lender);
  }

  void startIfReady() {
    if (running.isPresent()
        || transcript.isPresent()
        || lenders.values().stream().anyMatch(lender -> lender.transcript.isEmpty())) {
      return;
    }
    for (Job lender : lenders.values()) {
      if (lender.transcript.flatMap(Course.Transcript::failure).isPresent()) {
        fail("it starts from " + lender.name() + ", whose training failed");
        return;
      }
    }
    lenders.forEach((loan, lender) -> course.borrow(loan, lender.course));
    running = Optional.of(session.crew().submit(this::run));
  }

  /** What a cluster has finished is then resumed here, which writes its files and runs no step. */
  private Course.Transcript run() throws IOException, InterruptedException {
    if (cluster.isPresent()) {
      Secondment.serve(course, session, cluster.get());
    }
    return new Sitting(course, session).run(folder);
  }

  /** Takes it a stage further if it can, and tells whether it has ended. */
  boolean poll() {
    startIfReady();
    if (running.isPresent()) {
      Optional<BlockFailure> hang = session.hang();
      if (hang.isPresent()) {
        session.cancel();
        running.get().cancel(true);
        session.crew().replaceThread();
        fail(String.valueOf(hang.get().getMessage()));
      } else if (running.get().isDone()) {
        collect(running.get());
      }
    }
    return transcript.isPresent();
  }

  private void collect(Future<Course.Transcript> outcome) {
    try {
      transcript = Optional.of(outcome.get());
    } catch (ExecutionException thrown) {
      Throwable cause = thrown.getCause();
      if (cause instanceof UncheckedIOException unsaved) {
        this.unsaved = Optional.of(unsaved);
      }
      fail(
          cause instanceof BlockFailure || cause instanceof SetupException
              ? "" + cause.getMessage()
              : "" + cause);
    } catch (InterruptedException impossible) {
      throw new IllegalStateException("a finished course needs no waiting", impossible);
    }
  }

  private void fail(String cause) {
    Failure failure = new Failure(session.stop() + cause, false);
    transcript = Optional.of(new Course.Transcript(List.of(), List.of(), Optional.of(failure)));
  }

  /** Hands the record over, and lets go of the lanes, which may hold a plugin that is swapped. */
  void deliver() {
    session.release();
    if (unsaved.isPresent()) {
      throw unsaved.get();
    }
    recipient.accept(transcript.orElseThrow());
  }
}
