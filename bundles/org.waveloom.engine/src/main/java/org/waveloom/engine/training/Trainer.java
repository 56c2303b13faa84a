package org.waveloom.engine.training;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.waveloom.api.Figure;
import org.waveloom.engine.checkpoint.Shelf;
import org.waveloom.engine.tool.Cluster;

/** Runs courses on all cores, and tells how far they are. One thread uses it. */
public final class Trainer implements AutoCloseable {
  /** A course on a cluster takes a thread here, which only waits. */
  private static final int MOST_COURSES_AWAY = 1024;

  private final Crew crew;
  private final Duration hangLimit;
  private final Consumer<String> announcer;
  private final List<Job> jobs = new ArrayList<>();

  /** By each course's name. A revision that leaves a lender alone does not run it again. */
  private final Map<List<String>, Job> latest = new HashMap<>();

  private final Optional<Cluster> cluster;
  private long totalWork;
  private long finishedWork;

  /** Creates a trainer, which tells the announcer what it trains, here or on a cluster. */
  public Trainer(
      int threads, Duration hangLimit, Consumer<String> announcer, Optional<Cluster> cluster) {
    this.cluster = cluster;
    this.crew = new Crew(cluster.isPresent() ? MOST_COURSES_AWAY : threads);
    this.hangLimit = hangLimit;
    this.announcer = announcer;
  }

  /**
   * Starts a course, or goes on from its checkpoint; {@link #poll} hands its record to the
   * recipient. A course that borrows weights waits for its lenders, which are started before it;
   * without them, it needs a checkpoint.
   */
  public void start(
      String variant,
      Course course,
      Path folder,
      Shelf shelf,
      Consumer<Course.Transcript> recipient) {
    Session session = new Session(crew, hangLimit, course.seed(), shelf);
    Job job = new Job(variant, course, folder, session, cluster, recipient);
    for (Course.Debt debt : course.debts()) {
      Optional.ofNullable(latest.get(debt.lender().name()))
          .ifPresent(lender -> job.owe(debt.loan(), lender));
    }
    if (!course.isIdle()) {
      announcer.accept("Training " + job.name() + ": " + course.announcement() + ".");
    }
    totalWork += course.work();
    latest.put(course.name(), job);
    jobs.add(job);
    job.startIfReady();
  }

  /**
   * Hands over the records of finished courses, and gives up those that hang.
   *
   * @throws UncheckedIOException if a checkpoint could not be stored
   */
  public void poll() {
    for (Job job : List.copyOf(jobs)) {
      if (job.poll()) {
        jobs.remove(job);
        finishedWork += job.course().work();
        if (jobs.isEmpty()) {
          totalWork = 0;
          finishedWork = 0;
        }
        job.deliver();
      }
    }
  }

  /** Tells whether no course is left. */
  public boolean isIdle() {
    return jobs.isEmpty();
  }

  /** Returns the share of the work that is done. */
  public double share() {
    long done = finishedWork + jobs.stream().mapToLong(job -> job.session().work()).sum();
    return totalWork == 0 ? 1 : (double) done / totalWork;
  }

  String position() {
    return jobs.isEmpty() ? "" : jobs.get(0).session().status();
  }

  /** Says where the oldest running course stands. */
  public String status() {
    return jobs.isEmpty() ? "" : "training " + jobs.get(0).name() + ": " + position();
  }

  /** Returns the history so far of the courses that still run, by the variant that they are for. */
  public Map<String, List<Figure>> histories() {
    Map<String, List<Figure>> histories = new LinkedHashMap<>();
    for (Job job : jobs) {
      histories
          .computeIfAbsent(job.variant(), unused -> new ArrayList<>())
          .addAll(job.session().history());
    }
    return histories;
  }

  /** Makes every course wait before its next step, or go on. */
  public void setPaused(boolean paused) {
    crew.setPaused(paused);
  }

  /** Makes every course stop after its present step, and save what it has. */
  public void cancel() {
    jobs.forEach(job -> job.session().cancel());
  }

  @Override
  public void close() {
    cancel();
    crew.close();
  }
}
