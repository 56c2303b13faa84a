package org.waveloom.cli;

import static java.util.stream.Collectors.joining;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.waveloom.io.Inspection;
import org.waveloom.scenario.text.Amount;

/** Prints what a file holds, under the same names for people and for scripts. */
final class FactSheet {
  private static final int FORMAT = 1;
  private static final MathContext SHOWN = new MathContext(6);
  private static final int LONGEST_LIST = 12;

  private FactSheet() {}

  /** Returns ASCII, which means the same in every terminal's encoding. */
  static String json(Inspection inspection) {
    Map<String, Object> document = new LinkedHashMap<>();
    document.put("kind", inspection.kind());
    document.put("inspect_format", FORMAT);
    document.putAll(inspection.facts());
    document.put("notices", inspection.notices());
    JsonSerializer<Double> finite =
        (number, type, context) ->
            Double.isFinite(number) ? new JsonPrimitive(number) : JsonNull.INSTANCE;
    return new GsonBuilder()
        .setPrettyPrinting()
        .disableHtmlEscaping()
        .serializeNulls()
        .registerTypeAdapter(Double.class, finite)
        .create()
        .toJson(document)
        .chars()
        .mapToObj(c -> c < 127 ? Character.toString(c) : String.format(Locale.ROOT, "\\u%04x", c))
        .collect(joining());
  }

  static Table table(Inspection inspection) {
    Table table = new Table().add("kind", inspection.kind());
    add(inspection.facts(), "", table);
    return table;
  }

  private static void add(Map<?, ?> facts, String indent, Table table) {
    facts.forEach(
        (name, value) -> {
          List<?> parts = value instanceof List<?> list && !list.isEmpty() ? list : List.of(value);
          if (parts.get(0) instanceof Map<?, ?> first && line(first).isEmpty()) {
            for (Object part : parts) {
              table.add(indent + name);
              add((Map<?, ?>) part, indent + "  ", table);
            }
          } else {
            table.add(indent + name, text(value));
          }
        });
  }

  /** Returns a complex number, or a point of a spectrum, on one line. */
  private static Optional<String> line(Map<?, ?> parts) {
    if (parts.get("re") instanceof Double re && parts.get("im") instanceof Double im) {
      return Optional.of(text(re) + (im < 0 ? "" : "+") + text(im) + "j");
    }
    if (parts.get("offset_hz") instanceof Double offset
        && parts.get("dbc_hz") instanceof Double level) {
      return Optional.of(Amount.print(offset) + " Hz, " + text(level) + " dBc/Hz");
    }
    return Optional.empty();
  }

  private static String text(Object value) {
    if (value instanceof Double number && Double.isFinite(number)) {
      return number != 0 && Math.abs(number) < 1e-4
          ? String.format(Locale.ROOT, "%.5e", number)
          : Amount.print(
              number == Math.rint(number) ? number : new BigDecimal(number, SHOWN).doubleValue());
    } else if (value instanceof Boolean flag) {
      return flag ? "yes" : "no";
    } else if (value instanceof List<?> list) {
      String first = list.stream().limit(LONGEST_LIST).map(FactSheet::text).collect(joining(", "));
      return list.size() > LONGEST_LIST ? first + ", ... (" + list.size() + " in all)" : first;
    }
    return value instanceof Map<?, ?> parts ? line(parts).orElse("") : value.toString();
  }
}
