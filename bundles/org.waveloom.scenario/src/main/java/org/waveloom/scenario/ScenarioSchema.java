package org.waveloom.scenario;

import com.google.gson.GsonBuilder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.waveloom.scenario.plugin.Catalog;
import org.waveloom.scenario.plugin.Kind;
import org.waveloom.scenario.plugin.Schemas;

/** The JSON Schema of scenarios for the installed plugins, by which editors complete and check. */
public final class ScenarioSchema {
  private ScenarioSchema() {}

  /** Returns the schema as JSON. */
  public static String json(Catalog catalog) {
    Map<String, Object> properties = Sections.TOP.propertySchemas();
    define(properties, "link", Schemas.object(slots(), List.of()));
    Map<String, Object> variant = slots();
    // A block from another variant takes its type from there, so only the reader can check the
    // rest.
    Map<String, Object> borrowed = new LinkedHashMap<>();
    borrowed.put("type", "object");
    borrowed.put("required", List.of("from"));
    borrowed.put("not", Map.of("required", List.of("type")));
    Map<String, Object> holder = new LinkedHashMap<>();
    holder.put("type", "object");
    holder.put("not", Map.of("additionalProperties", Map.of("not", borrowed)));
    for (Kind kind : Kind.values()) {
      variant.computeIfPresent(
          kind.toString(), (slot, own) -> Schemas.anyOf(own, borrowed, holder));
    }
    variant.put("train", orUnset(Schemas.oneOrMany(Schemas.reference("stage"))));
    define(properties, "variants", mapOf(orUnset(Schemas.object(variant, List.of()))));
    define(properties, "train", Schemas.oneOrMany(Schemas.reference("stage")));
    define(properties, "sweep", Map.of("type", "object"));
    define(properties, "metrics", Schemas.oneOrMany(Schemas.reference(Kind.METRIC.toString())));
    define(properties, "targets", Schemas.oneOrMany(Sections.TARGET.schema()));
    define(properties, "stop", Sections.STOP.schema());

    Map<String, Object> schema = new LinkedHashMap<>();
    schema.put("$schema", "https://json-schema.org/draft/2020-12/schema");
    schema.put("title", "Waveloom scenario");
    schema.putAll(Schemas.object(properties, List.of("link")));
    schema.put("$defs", definitions(catalog));
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(schema);
  }

  private static Map<String, Object> definitions(Catalog catalog) {
    Map<String, Object> definitions = new LinkedHashMap<>();
    for (Kind kind : Kind.values()) {
      definitions.put(
          kind.toString(),
          Schemas.block(catalog, kind, kind == Kind.METRIC ? anything("name") : Map.of()));
    }
    definitions.put("objective", Schemas.block(catalog, Kind.METRIC, anything("name", "weight")));
    definitions.put(
        "constraint", Schemas.block(catalog, Kind.METRIC, anything("name", "max", "min")));
    Map<String, Object> stage = Sections.STAGE.propertySchemas();
    define(stage, "objective", Schemas.oneOrMany(Schemas.reference("objective")));
    define(stage, "constraints", Schemas.oneOrMany(Schemas.reference("constraint")));
    define(stage, "link", Schemas.object(slots(), List.of()));
    definitions.put("stage", Schemas.object(stage, List.of()));
    Map<String, Object> unset = new LinkedHashMap<>();
    unset.put("description", "A variable, or none.");
    unset.put("type", List.of("string", "null"));
    unset.put("pattern", "^(\\$.+|none)$");
    definitions.put("unset", unset);
    return definitions;
  }

  private static Map<String, Object> slots() {
    Map<String, Object> slots = Sections.LINK.propertySchemas();
    define(slots, "channel", Schemas.oneOrMany(orUnset(Schemas.reference("channel"))));
    return slots;
  }

  /** Gives a key that has its own reader a schema, and keeps its description. */
  private static void define(Map<String, Object> properties, String key, Map<String, Object> type) {
    Map<Object, Object> defined = new LinkedHashMap<>();
    if (properties.get(key) instanceof Map<?, ?> declared) {
      defined.putAll(declared);
    }
    defined.putAll(orUnset(type));
    properties.put(key, defined);
  }

  private static Map<String, Object> orUnset(Map<String, Object> type) {
    return Schemas.anyOf(type, Schemas.reference("unset"));
  }

  private static Map<String, Object> mapOf(Map<String, Object> value) {
    Map<String, Object> map = new LinkedHashMap<>();
    map.put("type", "object");
    map.put("additionalProperties", value);
    return map;
  }

  private static Map<String, Object> anything(String... keys) {
    Map<String, Object> properties = new LinkedHashMap<>();
    for (String key : keys) {
      properties.put(key, Map.of());
    }
    return properties;
  }
}
