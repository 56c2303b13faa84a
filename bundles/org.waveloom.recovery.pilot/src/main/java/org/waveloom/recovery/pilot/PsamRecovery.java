package org.waveloom.recovery.pilot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.PilotLayout;
import org.waveloom.api.PilotLayout.Group;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Recovery;
import org.waveloom.api.chain.RecoveryPlugin;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.NoParameters;

/**
 * Pilot-symbol-assisted phase tracking. The phase at a pilot p is arg(r conj(p)). These phases are
 * unwrapped and joined by straight lines through the whole frame, and held before its first pilot
 * and after its last. Amplitudes are left as they are.
 */
@Component
@Type("psam")
@Doc("Measures the phase at each pilot, and interpolates linearly through the whole frame.")
public final class PsamRecovery implements RecoveryPlugin<NoParameters> {
  @Override
  public Recovery create(NoParameters parameters, Wiring link) {
    PilotLayout layout = Tracker.layout("psam", link);
    Map<Integer, Tracker> byLength = new HashMap<>();
    return reception ->
        byLength
            .computeIfAbsent(
                reception.symbols().length(), length -> new Tracker(asOneBlock(layout, length)))
            .recover(reception);
  }

  private static PilotLayout asOneBlock(PilotLayout layout, int length) {
    List<Group> tracking = new ArrayList<>();
    for (int start = 0; start < length; start += layout.block()) {
      for (Group group : layout.tracking()) {
        tracking.add(new Group(start + group.start(), group.symbols()));
      }
    }
    return new PilotLayout(length, 0, tracking, List.of());
  }
}
