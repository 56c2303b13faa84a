package org.waveloom.engine.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.waveloom.api.SetupException;
import org.waveloom.engine.checkpoint.Identity;
import org.waveloom.engine.training.Course;
import org.waveloom.scenario.Axis;
import org.waveloom.scenario.Loan;
import org.waveloom.scenario.Scenario;
import org.waveloom.scenario.Variant;
import org.waveloom.scenario.plugin.InputFiles;
import org.waveloom.scenario.plugin.InstalledPlugin;
import org.waveloom.scenario.text.YamlWriter;

/** Says what each variant of a scenario depends on, so that a resumed run can tell what differs. */
public final class Identities {
  private final Map<String, String> settings = new LinkedHashMap<>();
  private final Map<String, String> sources = new TreeMap<>();

  /** Notes what all variants share, and reads the input files for that. */
  public Identities(Scenario scenario, InputFiles files) {
    settings.put("seed", Long.toString(scenario.seed()));
    settings.put(
        "the list of axes",
        scenario.sweep().variables().map(Axis::name).sorted().toList().toString());
    scenario.sweep().timeline().ifPresent(line -> sources.put("the schedule in time", line.key()));
    files.all().forEach((name, path) -> sources.put("the file " + name, checksum(path)));
  }

  /** Returns the identity of one of some variants, with that of the models it takes over. */
  public Identity of(VariantPlan plan, List<VariantPlan> variants) {
    Identity own = alone(plan);
    Map<String, String> used = new TreeMap<>(own.sources());
    Set<String> lenders = new HashSet<>();
    plan.variant().loans().forEach(loan -> lenders.add(loan.lender()));
    // A lender stands above those that borrow from it, so one pass upwards finds them all.
    for (int i = variants.size() - 1; i >= 0; i--) {
      Variant other = variants.get(i).variant();
      if (lenders.contains(other.name())) {
        other.loans().forEach(loan -> lenders.add(loan.lender()));
        Identity lent = alone(variants.get(i));
        used.put("the variant " + other.name(), lent.settings().toString());
        lent.sources().forEach((name, print) -> used.put(name + " for " + other.name(), print));
      }
    }
    return new Identity(own.settings(), used);
  }

  private Identity alone(VariantPlan plan) {
    Variant variant = plan.variant();
    Map<String, String> said = new LinkedHashMap<>(settings);
    variant.summary().forEach((slot, line) -> said.put("link." + slot, line));
    for (Loan loan : variant.loans()) {
      said.put("link." + loan.role() + ".from", loan.lender());
      said.put("link." + loan.role() + ".learn", Boolean.toString(loan.learn()));
    }
    said.put("metrics", YamlWriter.line(variant.metrics()));
    Map<String, String> used = new TreeMap<>(sources);
    for (Course course : plan.courses()) {
      variant.train().ifPresent(train -> said.put("train", YamlWriter.line(train)));
      String model = course.point().values().isEmpty() ? "" : " for " + course.point().key();
      used.put(
          "the range that training draws from (draw, or else the sweep)" + model, course.key());
    }
    plan.plugins().forEach(plugin -> used.put(name(plugin), plugin.hash()));
    return new Identity(said, used);
  }

  /** A later release gives the same counts, so built-ins are compared only within one release. */
  private static String name(InstalledPlugin plugin) {
    boolean builtIn =
        plugin.origin().startsWith("org.waveloom.") && plugin.origin().endsWith(".jar");
    return "the code of " + plugin + (builtIn ? " in release " + plugin.version() : "");
  }

  /** Returns a checksum of a file, or of the names and contents within a folder. */
  private static String checksum(Path path) {
    CRC32 sum = new CRC32();
    long size = 0;
    try (Stream<Path> files = Files.walk(path, 1, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        sum.update(path.relativize(file).toString().getBytes(UTF_8));
        try (InputStream in = new CheckedInputStream(Files.newInputStream(file), sum)) {
          size += in.transferTo(OutputStream.nullOutputStream());
        }
      }
    } catch (IOException unreadable) {
      throw SetupException.in(path, "this cannot be read: check your rights to it.");
    }
    return size + ":" + sum.getValue();
  }
}
