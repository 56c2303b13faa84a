package org.waveloom.engine.training;

import java.util.function.BooleanSupplier;
import org.waveloom.api.metric.Trace;

/** What a lesson trains and validates on. The parts of a step may run on any threads at once. */
interface Feed {
  /** Returns a lesson's feed. A lane computes what can be computed once, while it may go on. */
  static Feed of(Lesson lesson, Lane lane, BooleanSupplier goOn) {
    if (lesson.data().isEmpty()) {
      return new FreshFrames(lesson);
    }
    DataSet set = lesson.data().get();
    Shuffle shuffle = new Shuffle(set, lesson.address());
    return set.bySymbol()
        ? new FixedSymbols(set, shuffle, Examples.collect(set, lane, goOn))
        : new FixedFrames(set, shuffle);
  }

  /** Moves to a step, and returns the number of its parts. */
  int moveTo(int step);

  /** Starts a part of that step on a lane. */
  Trace begin(Lane lane, int step, int part);

  /** Returns the number of parts that are held out, which are all about as large. */
  int validationParts();

  /** Starts a part that is held out. */
  Trace beginValidation(Lane lane, int step, int part);

  /** New frames at every step. */
  record FreshFrames(Lesson lesson) implements Feed {
    @Override
    public int moveTo(int step) {
      return lesson.batching().frames(lesson.progress(step));
    }

    @Override
    public Trace begin(Lane lane, int step, int part) {
      return lane.begin(step, part);
    }

    @Override
    public int validationParts() {
      return 0;
    }

    @Override
    public Trace beginValidation(Lane lane, int step, int part) {
      throw new IndexOutOfBoundsException(part);
    }
  }

  /** The same bits, draws and noise in every epoch, through the link as it then stands. */
  record FixedFrames(DataSet set, Shuffle shuffle) implements Feed {
    @Override
    public int moveTo(int step) {
      shuffle.moveTo(step);
      return set.batch();
    }

    @Override
    public Trace begin(Lane lane, int step, int part) {
      return lane.begin(step, set.trainingAddress(), shuffle.item(part), set.training());
    }

    @Override
    public int validationParts() {
      return set.validation();
    }

    @Override
    public Trace beginValidation(Lane lane, int step, int part) {
      return lane.begin(step, set.validationAddress(), part, set.validation());
    }
  }

  /** Symbols as they reached the demapper, which is all of the link that still runs. */
  record FixedSymbols(DataSet set, Shuffle shuffle, Examples examples) implements Feed {
    private static final int LARGEST_PART = 4096;

    private static int parts(int symbols) {
      return (symbols + LARGEST_PART - 1) / LARGEST_PART;
    }

    private static int start(int part, int symbols) {
      return (int) ((long) part * symbols / parts(symbols));
    }

    @Override
    public int moveTo(int step) {
      shuffle.moveTo(step);
      return parts(set.batch());
    }

    @Override
    public Trace begin(Lane lane, int step, int part) {
      int first = start(part, set.batch());
      return examples.pick(
          lane, step, part, start(part + 1, set.batch()) - first, i -> shuffle.item(first + i));
    }

    @Override
    public int validationParts() {
      return parts(set.validation());
    }

    @Override
    public Trace beginValidation(Lane lane, int step, int part) {
      int first = start(part, set.validation());
      return examples.pick(
          lane,
          step,
          part,
          start(part + 1, set.validation()) - first,
          i -> set.training() + first + i);
    }
  }
}
