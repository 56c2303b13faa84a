package org.waveloom.workbench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.waveloom.api.Figure;
import org.waveloom.api.metric.Probe;
import org.waveloom.engine.result.ResultViews;
import org.waveloom.engine.result.ResultViews.View;
import org.waveloom.engine.tool.Host;
import org.waveloom.plot.Pen;
import org.waveloom.scenario.ScenarioSchema;
import org.waveloom.workbench.bench.Archive;
import org.waveloom.workbench.bench.Bench;
import org.waveloom.workbench.bench.Inventory;
import org.waveloom.workbench.bench.LiveRun;
import org.waveloom.workbench.bench.Pictures;
import org.waveloom.workbench.draft.Draft;
import org.waveloom.workbench.draft.Edit;
import org.waveloom.workbench.draft.Editor;
import org.waveloom.workbench.draft.Grounds;
import org.waveloom.workbench.http.Call;
import org.waveloom.workbench.http.Refusal;
import org.waveloom.workbench.http.Reply;
import org.waveloom.workbench.http.Router;

/** Every route, as docs/workbench.md lists them. */
final class Routes {
  private Routes() {}

  static Router of(Host host, Grounds grounds, Editor editor, Bench bench, ResultViews views) {
    Router router = new Router();
    pages(router);
    draft(router, editor);
    run(router, bench);
    pictures(router, new Pictures(bench, editor, views));
    archive(router, new Archive(grounds, views), editor, bench);
    return router
        .on("GET api/state", call -> Reply.json(bench.state()))
        .on("GET api/bundles", call -> Reply.json(Inventory.of(host.context(), editor.catalog())))
        .on(
            "GET api/schema",
            call -> Reply.of("schema.json", ScenarioSchema.json(editor.catalog())));
  }

  private static void pages(Router router) {
    String dark = ":root[data-theme=dark]{" + Pen.darkStyle() + "}";
    router
        .on("GET ", call -> page("index.html"))
        .on("GET page/dark-charts.css", call -> Reply.of("dark-charts.css", dark))
        .on("GET page/([a-z-]+\\.(?:js|css|svg))", call -> page(call.part()));
  }

  private static Reply page(String name) throws IOException {
    try (InputStream stream = Routes.class.getResourceAsStream("page/" + name)) {
      if (stream == null) {
        throw Refusal.missing("There is no page " + name + ".");
      }
      return Reply.of(name, stream.readAllBytes());
    }
  }

  private static void draft(Router router, Editor editor) {
    router
        .on("GET api/scenarios", call -> Reply.json(editor.scenarios()))
        .on("GET api/draft", call -> reply(editor.draft()))
        .on("GET api/draft.yaml", call -> Reply.of("draft.yaml", editor.draft().text()))
        .on("PUT api/draft", call -> reply(editor.replace(call.body())))
        .on("PATCH api/draft", call -> reply(editor.change(Edit.listed(call.body()))))
        .on("POST api/draft/open", call -> reply(editor.open(call.optional("scenario"), List.of())))
        .on(
            "POST api/draft/save",
            call -> reply(editor.save(call.optional("file"), call.flag("overwrite"))));
  }

  private static Reply reply(Draft draft) {
    return Reply.json(draft.description());
  }

  private static void run(Router router, Bench bench) {
    router
        .on("POST api/run/start", call -> Reply.json(bench.start()))
        .on("POST api/run/apply", call -> Reply.json(bench.apply()))
        .on("POST api/run/pause", call -> Reply.json(bench.steer(LiveRun::pause)))
        .on("POST api/run/resume", call -> Reply.json(bench.steer(LiveRun::proceed)))
        .on("POST api/run/stop", call -> Reply.json(bench.steer(LiveRun::stop)));
  }

  private static void pictures(Router router, Pictures pictures) {
    router
        .on(
            "GET api/charts/report",
            call -> reply(call, pictures.report(call.optional("sections").orElse("results"))))
        .on("GET api/charts/training", call -> reply(call, pictures.training(call.count("point"))))
        .on("GET api/signals", call -> Reply.json(signals(call, pictures)))
        .on(
            "GET api/charts/signals",
            call -> reply(call, pictures.drawn(variant(call), signals(call, pictures))))
        .on(
            "GET api/charts/blocks",
            call -> reply(call, pictures.drawn(variant(call), blocks(call, pictures))));
  }

  private static Optional<String> variant(Call call) {
    return call.optional("variant");
  }

  private static List<Figure> signals(Call call, Pictures pictures)
      throws IOException, InterruptedException {
    Probe probe = call.optional("at").map(Probe::new).orElse(Probe.RECOVERY);
    return pictures.signals(variant(call), call.count("point"), call.count("frame"), probe);
  }

  private static List<Figure> blocks(Call call, Pictures pictures)
      throws IOException, InterruptedException {
    return pictures.blocks(variant(call), call.count("point"));
  }

  private record Charts(String html, List<String> files) {}

  /** Returns a view with the names of its charts, or the one chart that the call names. */
  private static Reply reply(Call call, View view) {
    Optional<String> file = call.optional("file");
    if (file.isEmpty()) {
      return Reply.json(new Charts(view.html(), List.copyOf(view.charts().keySet())));
    }
    return file.map(view.charts()::get)
        .map(svg -> Reply.of("chart.svg", svg).sandboxed())
        .orElseThrow(() -> Refusal.missing("The charts are: " + view.charts().keySet() + "."));
  }

  private static void archive(Router router, Archive archive, Editor editor, Bench bench) {
    router
        .on("GET api/runs", call -> Reply.json(archive.runs()))
        .on(
            "POST api/runs/open",
            call -> {
              String folder = call.required("folder");
              bench.flush(archive.folder(folder));
              return reply(editor.adopt(archive.name(folder), archive.scenario(folder)));
            })
        .on(
            "GET api/runs/(results\\.csv|summary\\.csv|differences\\.csv|results\\.json|report\\.html)",
            call -> {
              String folder = call.required("folder");
              bench.flush(archive.folder(folder));
              Path file = archive.file(folder, call.part());
              return Reply.of(call.part(), Files.readAllBytes(file)).sandboxed();
            });
  }
}
