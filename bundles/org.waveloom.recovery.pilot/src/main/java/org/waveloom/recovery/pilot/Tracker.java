package org.waveloom.recovery.pilot;

import org.waveloom.api.PilotLayout;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Reception;
import org.waveloom.api.chain.Recovery;
import org.waveloom.kernels.Rotation;

/** Removes, block by block, the phase that is interpolated between the tracking pilots. */
final class Tracker implements Recovery {
  private final GroupPhases groups;
  private final Interpolation interpolation;

  Tracker(PilotLayout layout) {
    groups = new GroupPhases(layout);
    interpolation = new Interpolation(layout);
  }

  /** Returns the link's pilots, and refuses a link that has none to track. */
  static PilotLayout layout(String type, Wiring link) {
    return link.pilots()
        .filter(pilots -> !pilots.tracking().isEmpty())
        .orElseThrow(
            () ->
                new SetupException(
                    type + " recovery needs tracking pilots: set link.pilots to " + type));
  }

  @Override
  public Signal recover(Reception reception) {
    float[] anchors = groups.measure(reception.symbols(), reception.frame());
    float[] phase = interpolation.between(anchors, reception.frame());
    return Rotation.undo(reception.symbols(), phase, reception.frame());
  }
}
