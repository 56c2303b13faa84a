package org.waveloom.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The figures of a filter, or of each of a transceiver's two. */
final class TapFacts {
  private TapFacts() {}

  static void add(Document document, Map<String, Object> facts) {
    Sheet sheet = TapFile.sheet(document);
    Table table = Table.in(sheet);
    boolean chosen = sheet.hints().has("column") || sheet.hints().has("columns");
    if (chosen || !TapFile.isTransceiver(table) || table.columns().size() != 2) {
      add(TapFile.of(sheet), facts);
      return;
    }
    List<Map<String, Object>> filters = new ArrayList<>();
    for (String role : List.of("tx", "rx")) {
      Map<String, Object> filter = new LinkedHashMap<>();
      filters.add(filter);
      filter.put("column", filters.size());
      filter.put("role", role);
      add(TapFile.column(table, filters.size()), filter);
    }
    facts.put("taps", table.rows().size());
    facts.put("columns", filters);
  }

  private static void add(TapFile file, Map<String, Object> facts) {
    Points taps = new Points(file.re(), file.im());
    facts.put("taps", taps.count());
    facts.put("complex", file.isComplex());
    facts.put("first", number(file, file.re()[0], file.im()[0]));
    facts.put("sum", number(file, Arrays.stream(file.re()).sum(), Arrays.stream(file.im()).sum()));
    facts.put("energy", taps.energy());
    facts.put("peak_index", taps.peak());
  }

  private static Object number(TapFile file, double re, double im) {
    return file.isComplex() ? Inspection.complex(re, im) : re;
  }
}
