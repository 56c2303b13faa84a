package org.waveloom.workbench.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waveloom.api.Figure;
import org.waveloom.api.SetupException;
import org.waveloom.api.metric.Probe;
import org.waveloom.engine.Scope;
import org.waveloom.engine.result.ResultViews;
import org.waveloom.engine.result.ResultViews.View;
import org.waveloom.engine.result.Results;
import org.waveloom.engine.result.VariantResult;
import org.waveloom.workbench.draft.Draft;
import org.waveloom.workbench.draft.Editor;

/** The charts of the run and of the draft. They are drawn while the bench is free for others. */
public final class Pictures {
  private final Bench bench;
  private final Editor editor;
  private final ResultViews views;
  private final Pacing pacing = new Pacing();

  private record Training(Results results, Map<String, List<Figure>> histories, Scope scope) {}

  /** Creates the pictures of a bench. */
  public Pictures(Bench bench, Editor editor, ResultViews views) {
    this.bench = bench;
    this.editor = editor;
    this.views = views;
  }

  /** Returns sections of the run's report, whose ids are separated by commas. */
  public View report(String sections) throws IOException, InterruptedException {
    return paced(
        "report " + sections,
        () ->
            views.sections(
                bench.guarded(run -> Bench.required(run).results()),
                List.of(sections.split(",", -1))));
  }

  /** Returns the blocks that learn as they stand, and the history of objectives and constraints. */
  public View training(int point) throws IOException, InterruptedException {
    return paced(
        "training " + point,
        () -> {
          Training training =
              bench.guarded(
                  present -> {
                    LiveRun run = Bench.required(present);
                    return new Training(run.results(), run.histories(), run.scope());
                  });
          Map<String, List<Figure>> figures = new LinkedHashMap<>();
          for (VariantResult variant : training.results().variants()) {
            figures.put(variant.name(), learned(variant, training, point));
          }
          return views.figures(training.results().setup().name(), figures);
        });
  }

  private static List<Figure> learned(VariantResult variant, Training training, int point)
      throws InterruptedException {
    List<Figure> figures = new ArrayList<>();
    variant.figures().stream()
        .filter(own -> own.title().startsWith("Training"))
        .forEach(figures::add);
    figures.addAll(training.histories().getOrDefault(variant.name(), List.of()));
    if (!figures.isEmpty() || training.histories().containsKey(variant.name())) {
      try {
        figures.addAll(training.scope().blocks(variant.name(), point));
      } catch (SetupException ignored) {
        // A series that has ended or failed has no blocks to show, but still has its history.
      }
    }
    return figures;
  }

  private View paced(String subject, Pacing.Drawing drawing)
      throws IOException, InterruptedException {
    Pacing.Moment moment =
        bench.guarded(
            present -> {
              LiveRun run = Bench.required(present);
              return new Pacing.Moment(run.version(), run.isWorking());
            });
    return pacing.view(subject, moment, drawing);
  }

  /** Returns the signals of one frame of the draft. */
  public List<Figure> signals(Optional<String> variant, int point, int frame, Probe probe)
      throws IOException, InterruptedException {
    Draft draft = editor.draft();
    return scope(draft).signals(orFirst(variant, draft), point, frame, probe);
  }

  /** Returns the constellation and the filters of the draft. */
  public List<Figure> blocks(Optional<String> variant, int point)
      throws IOException, InterruptedException {
    Draft draft = editor.draft();
    return scope(draft).blocks(orFirst(variant, draft), point);
  }

  /** Draws the figures of one of the draft's variants. */
  public View drawn(Optional<String> variant, List<Figure> figures) {
    Draft draft = editor.draft();
    String name = orFirst(variant, draft);
    return views.figures(draft.plan().scenario().name() + " " + name, Map.of(name, figures));
  }

  private static String orFirst(Optional<String> variant, Draft draft) {
    return variant.or(() -> draft.plan().variantNames().stream().findFirst()).orElse("");
  }

  /** Only the run has what the draft's blocks have learned. */
  private Scope scope(Draft draft) throws IOException, InterruptedException {
    return bench
        .guarded(run -> run.flatMap(own -> own.scope(draft, editor.catalog())))
        .orElseGet(() -> Scope.of(draft.plan(), bench.hangLimit()));
  }
}
