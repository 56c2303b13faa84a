package org.waveloom.scenario.plugin;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Pieces of JSON Schema, as maps and lists. */
public final class Schemas {
  private Schemas() {}

  /** Returns a mapping with these keys and no others. */
  public static Map<String, Object> object(Map<String, Object> properties, List<String> required) {
    Map<String, Object> schema = new LinkedHashMap<>();
    schema.put("type", "object");
    schema.put("properties", properties);
    schema.put("required", required);
    schema.put("additionalProperties", false);
    return schema;
  }

  /** Returns a choice between schemas. */
  public static Map<String, Object> anyOf(Object... alternatives) {
    return Map.of("anyOf", List.of(alternatives));
  }

  /** Returns a value, or a list of such values. */
  public static Map<String, Object> oneOrMany(Map<String, Object> item) {
    Map<String, Object> list = new LinkedHashMap<>();
    list.put("type", "array");
    list.put("items", item);
    return anyOf(item, list);
  }

  /** Returns a reference to a definition. */
  public static Map<String, Object> reference(String definition) {
    return Map.of("$ref", "#/$defs/" + definition);
  }

  /** Returns any installed block of a kind, which may have some keys beside its parameters. */
  public static Map<String, Object> block(Catalog catalog, Kind kind, Map<String, Object> extra) {
    List<Object> alternatives = new ArrayList<>();
    for (InstalledPlugin plugin : catalog.all(kind)) {
      Map<String, Object> name = new LinkedHashMap<>();
      name.put("const", plugin.type());
      name.put("description", plugin.doc());
      Map<String, Object> properties = new LinkedHashMap<>(Map.of("type", name));
      properties.putAll(plugin.parameters().propertySchemas());
      properties.putAll(extra);
      List<String> required = new ArrayList<>(List.of("type"));
      plugin.parameters().parameters().stream()
          .filter(Parameter::isRequired)
          .forEach(parameter -> required.add(parameter.name()));
      if (required.size() == 1) {
        alternatives.add(name);
      }
      alternatives.add(object(properties, required));
    }
    return alternatives.isEmpty() ? Map.of("not", Map.of()) : anyOf(alternatives.toArray());
  }
}
