package org.waveloom.io;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waveloom.api.SetupException;

/** Finds a phase-noise spectrum in a JSON object, whose keys may end in a unit. */
final class JsonSpectrum {
  private static final Pattern OFFSETS =
      Pattern.compile("(?:(?:freq|frequency)?offsets?|f|freqs?|frequency|frequencies)([kmg]?hz|)");
  private static final Pattern LEVELS = Pattern.compile("(?:phasenoise|pn|levels?|l|)(dbchz|dbc|)");
  private static final Pattern CARRIER =
      Pattern.compile("(?:carrier|(?:carrier)?freq(?:uency)?)([kmg]?hz|)");
  private static final Pattern FLOOR = Pattern.compile("(?:noise)?floor(dbchz|dbc|)");

  private final Path file;
  private final Map<String, JsonElement> members;

  private record Member(String key, String unit, JsonElement value) {}

  private JsonSpectrum(Path file, String text) {
    this.file = file;
    this.members =
        Json.members(
            file,
            Sheet.plain(Json.limited(file, text).replaceAll("(?m)^```.*|,(?=\\s*+[}\\]])", "")));
  }

  static boolean recognises(String text) {
    return text.lines()
        .map(String::strip)
        .filter(
            line ->
                !line.isEmpty()
                    && !line.startsWith("//")
                    && !line.startsWith("#")
                    && !line.startsWith("```"))
        .limit(1)
        .anyMatch(line -> line.startsWith("{") || line.startsWith("/*"));
  }

  static PhaseNoiseTable read(Document document) {
    document.hints().allow(document.file() + " is JSON");
    return new JsonSpectrum(document.file(), document.text()).table();
  }

  private PhaseNoiseTable table() {
    OptionalDouble carrier =
        find(CARRIER, false).stream()
            .mapToDouble(
                member -> Reading.hertz(cell(member.value()), member.unit(), blame(member.key())))
            .findFirst();
    OptionalDouble floor =
        find(FLOOR, false).stream()
            .mapToDouble(member -> Reading.level(cell(member.value()), blame(member.key())))
            .findFirst();
    return Reading.table(file, readings(list(OFFSETS), list(LEVELS)), carrier, floor);
  }

  private List<Reading> readings(Member offsetList, Member levelList) {
    JsonArray offsets = offsetList.value().getAsJsonArray();
    JsonArray levels = levelList.value().getAsJsonArray();
    if (offsets.size() != levels.size()) {
      throw SetupException.in(
          file,
          "there are "
              + offsets.size()
              + " offsets but "
              + levels.size()
              + " levels: give one level for each offset");
    }
    List<Reading> readings = new ArrayList<>();
    for (int i = 0; i < offsets.size(); i++) {
      Function<String, SetupException> blame = blame("entry " + (i + 1));
      readings.add(
          new Reading(
              Reading.hertz(cell(offsets.get(i)), offsetList.unit(), blame),
              Reading.level(cell(levels.get(i)), blame),
              blame));
    }
    return readings;
  }

  private Member list(Pattern name) {
    return find(name, true)
        .orElseThrow(
            () ->
                SetupException.in(
                    file,
                    "a spectrum needs the lists \"offset\" in Hz and \"phase_noise\" in dBc/Hz"));
  }

  private Optional<Member> find(Pattern name, boolean list) {
    List<Member> found = new ArrayList<>();
    members.forEach(
        (key, value) -> {
          Matcher matcher = name.matcher(key.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", ""));
          if (matcher.matches() && value.isJsonArray() == list && !value.isJsonNull()) {
            found.add(new Member(key, matcher.group(1), value));
          }
        });
    if (found.size() > 1) {
      throw SetupException.in(
          file,
          "\""
              + found.get(0).key()
              + "\" and \""
              + found.get(1).key()
              + "\" mean the same: remove one");
    }
    return found.stream().findFirst();
  }

  /** JSON has no decimal comma, so one within quotes may as well separate thousands. */
  private Cell cell(JsonElement value) {
    Cell cell = Cell.of(Json.text(value));
    if (cell.isNumber() && cell.text().contains(",")) {
      throw SetupException.in(file, cell.quoted() + " has a comma: write a plain number");
    }
    return cell;
  }

  private Function<String, SetupException> blame(String place) {
    return message -> SetupException.in(file, place + ": " + message);
  }
}
