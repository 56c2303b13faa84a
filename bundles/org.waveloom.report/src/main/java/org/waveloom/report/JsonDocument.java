package org.waveloom.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.waveloom.engine.result.Estimate;
import org.waveloom.engine.result.Results;
import org.waveloom.engine.result.Results.Axis;
import org.waveloom.engine.result.Results.Coordinate;
import org.waveloom.engine.result.Setup.PluginVersion;
import org.waveloom.engine.result.VariantResult;
import org.waveloom.engine.result.VariantResult.Difference;
import org.waveloom.engine.result.VariantResult.Limit;
import org.waveloom.engine.result.VariantResult.Point;
import org.waveloom.engine.result.VariantResult.Reading;
import org.waveloom.engine.result.VariantResult.Target;

/** The file results.json. JSON has no NaN and no infinity, so they are null. */
final class JsonDocument {
  private static final int FORMAT = 1;
  private static final double LARGEST_EXACT_INTEGER = 0x1p53;

  /** Writes the members of one object. */
  private interface Members<T> {
    void write(T value) throws IOException;
  }

  private final Results results;
  private final JsonWriter json;

  private JsonDocument(Results results, JsonWriter json) {
    this.results = results;
    this.json = json;
  }

  static String of(Results results) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      json.setIndent("  ");
      new JsonDocument(results, json).write();
    }
    return text + "\n";
  }

  private void write() throws IOException {
    json.beginObject();
    member("format", FORMAT);
    member("name", results.setup().name());
    member("complete", results.complete());
    member("scenario", results.setup().resolved());
    objects("plugins", results.setup().plugins(), this::plugin);
    json.name("engine").beginObject();
    if (results.setup().cluster().isEmpty()) {
      member("type", "local");
      member("threads", results.setup().threads());
    }
    for (Map.Entry<String, Object> said : results.setup().cluster().orElse(Map.of()).entrySet()) {
      member(said.getKey(), said.getValue());
    }
    member("vector", results.setup().vectorized());
    json.endObject().name("timing").beginObject();
    member("simulate_seconds", results.simulateSeconds());
    member("train_seconds", results.trainSeconds());
    json.endObject();
    member("notices", results.notices());
    failures();
    constraints();
    objects("axes", results.axes(), this::axis);
    objects("variants", results.variants(), this::variant);
    json.endObject();
  }

  private void plugin(PluginVersion plugin) throws IOException {
    member("kind", plugin.kind());
    member("type", plugin.type());
    member("bundle", plugin.bundle());
    member("version", plugin.version());
    member("hash", plugin.hash());
  }

  private void failures() throws IOException {
    json.name("failures").beginArray();
    for (VariantResult variant : results.variants()) {
      if (variant.failure().isPresent()) {
        json.beginObject();
        member("variant", variant.name());
        member("message", variant.failure().get());
        json.endObject();
      }
    }
    json.endArray();
  }

  private void constraints() throws IOException {
    json.name("constraints").beginArray();
    for (VariantResult variant : results.variants()) {
      for (Limit limit : variant.limits()) {
        json.beginObject();
        member("variant", variant.name());
        member("model", limit.model());
        member("metric", limit.metric());
        member("unit", limit.quantity().unit());
        member(limit.upper() ? "max" : "min", limit.limit());
        member("value", limit.value());
        member("met", limit.met());
        json.endObject();
      }
    }
    json.endArray();
  }

  private void axis(Axis axis) throws IOException {
    member("name", axis.name());
    member("label", axis.label());
    member("main", axis.main());
    member("values", axis.values());
  }

  private void variant(VariantResult variant) throws IOException {
    member("name", variant.name());
    member("link", variant.link());
    objects("points", variant.points(), this::point);
    objects("targets", variant.targets(), this::target);
  }

  private void point(Point point) throws IOException {
    coordinates(results.axes(), point.coordinates());
    member("frames", point.frames());
    json.name("metrics").beginObject();
    for (Reading reading : point.readings()) {
      json.name(reading.metric()).beginObject();
      estimate(reading.estimate());
      member("unit", reading.quantity().unit());
      member("sums", reading.sums());
      objects("differences", reading.differences(), this::difference);
      json.endObject();
    }
    json.endObject();
  }

  private void difference(Difference difference) throws IOException {
    member("from", difference.from());
    estimate(difference.estimate());
  }

  private void target(Target target) throws IOException {
    coordinates(
        results.axes().stream().filter(axis -> !axis.main()).toList(), target.coordinates());
    member("metric", target.metric());
    member("at", target.at());
    interval(target.value(), target.low(), target.high());
    member("gain", target.gain());
  }

  private void coordinates(List<Axis> axes, List<Coordinate> coordinates) throws IOException {
    json.name("coordinates").beginObject();
    for (int i = 0; i < axes.size(); i++) {
      member(axes.get(i).name(), coordinates.get(i));
    }
    json.endObject();
  }

  private void estimate(Estimate estimate) throws IOException {
    interval(estimate.value(), estimate.low(), estimate.high());
    member("samples", estimate.samples());
  }

  private void interval(double value, double low, double high) throws IOException {
    member("value", value);
    member("low", low);
    member("high", high);
  }

  private <T> void objects(String name, List<T> values, Members<T> members) throws IOException {
    json.name(name).beginArray();
    for (T value : values) {
      json.beginObject();
      members.write(value);
      json.endObject();
    }
    json.endArray();
  }

  private void member(String name, @Nullable Object value) throws IOException {
    json.name(name);
    value(value);
  }

  private void value(@Nullable Object value) throws IOException {
    if (value instanceof Number number) {
      number(number);
    } else if (value instanceof Boolean flag) {
      json.value(flag);
    } else if (value instanceof Coordinate coordinate) {
      value(Double.isFinite(coordinate.number()) ? coordinate.number() : coordinate.text());
    } else if (value instanceof Map<?, ?> map) {
      json.beginObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        member(String.valueOf(entry.getKey()), entry.getValue());
      }
      json.endObject();
    } else if (value instanceof List<?> list) {
      json.beginArray();
      for (Object element : list) {
        value(element);
      }
      json.endArray();
    } else {
      json.value(value == null ? null : value.toString());
    }
  }

  private void number(Number number) throws IOException {
    double value = number.doubleValue();
    if (!Double.isFinite(value)) {
      json.nullValue();
    } else if (value == Math.rint(value) && Math.abs(value) < LARGEST_EXACT_INTEGER) {
      json.value(number.longValue());
    } else {
      json.value(number);
    }
  }
}
