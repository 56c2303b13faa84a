package org.waveloom.scenario;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.waveloom.scenario.plugin.Reading;
import org.waveloom.scenario.plugin.Settings;

/**
 * The finite data set of a stage.
 *
 * @param symbols the data symbols in it
 * @param validation the share of them that is held out
 * @param epochs the passes over the rest, unless the stage gives steps
 * @param earlyStopping when to end before that
 */
public record DataSpec(
    int symbols,
    double validation,
    Optional<Integer> epochs,
    Optional<EarlyStopping> earlyStopping) {
  /** Ends a stage whose validation loss has not fallen by delta for so many epochs. */
  public record EarlyStopping(int patience, double delta) {}

  /** Reads a stage's keys, and reports those that do not fit together. */
  static Optional<DataSpec> read(Settings stage, Reading reading) {
    Set<String> given = stage.given();
    for (String key : List.of("epochs", "early-stopping")) {
      if (given.contains(key) && !given.contains("data")) {
        reading
            .problems()
            .add(
                stage.placeOf(key),
                key + " needs a finite data set: add data, as in data: {symbols: 100000}.");
      }
    }
    if (given.containsAll(List.of("epochs", "steps"))) {
      reading
          .problems()
          .add(stage.placeOf("steps"), "epochs already sets the steps: keep one of the two.");
    }
    if (given.containsAll(List.of("early-stopping", "constraints"))) {
      reading
          .problems()
          .add(
              stage.placeOf("early-stopping"),
              "early-stopping judges the objective alone, and would end outside the constraints: remove one of the two.");
    }
    Optional<DataSpec> spec = stage.find("data", Settings.class).map(data -> of(stage, data));
    if (spec.filter(data -> data.validation == 0 && data.earlyStopping.isPresent()).isPresent()) {
      reading
          .problems()
          .add(
              stage.placeOf("early-stopping"),
              "early-stopping needs symbols to judge by: set data.validation above 0.");
    }
    return spec;
  }

  private static DataSpec of(Settings stage, Settings data) {
    return new DataSpec(
        data.find("symbols", Integer.class).orElseThrow(),
        data.find("validation", Double.class).orElseThrow(),
        stage.find("epochs", Integer.class),
        stage
            .find("early-stopping", Settings.class)
            .map(
                rule ->
                    new EarlyStopping(
                        rule.find("patience", Integer.class).orElseThrow(),
                        rule.find("delta", Double.class).orElseThrow())));
  }
}
