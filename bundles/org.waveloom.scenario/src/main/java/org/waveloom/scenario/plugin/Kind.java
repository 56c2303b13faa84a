package org.waveloom.scenario.plugin;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.waveloom.api.Block;
import org.waveloom.api.chain.Channel;
import org.waveloom.api.chain.ChannelPlugin;
import org.waveloom.api.chain.Code;
import org.waveloom.api.chain.CodePlugin;
import org.waveloom.api.chain.Demapper;
import org.waveloom.api.chain.DemapperPlugin;
import org.waveloom.api.chain.Equalizer;
import org.waveloom.api.chain.EqualizerPlugin;
import org.waveloom.api.chain.Fdss;
import org.waveloom.api.chain.FdssPlugin;
import org.waveloom.api.chain.FrontEnd;
import org.waveloom.api.chain.FrontEndPlugin;
import org.waveloom.api.chain.Modulation;
import org.waveloom.api.chain.ModulationPlugin;
import org.waveloom.api.chain.PhaseNoise;
import org.waveloom.api.chain.PhaseNoisePlugin;
import org.waveloom.api.chain.Pilots;
import org.waveloom.api.chain.PilotsPlugin;
import org.waveloom.api.chain.Recovery;
import org.waveloom.api.chain.RecoveryPlugin;
import org.waveloom.api.chain.Shaping;
import org.waveloom.api.chain.ShapingPlugin;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.MetricPlugin;
import org.waveloom.api.optimizer.Optimizer;
import org.waveloom.api.optimizer.OptimizerPlugin;

/** The extension points, in the order of the chain. */
public enum Kind {
  CODE(CodePlugin.class, Code.class),
  MODULATION(ModulationPlugin.class, Modulation.class),
  PILOTS(PilotsPlugin.class, Pilots.class),
  SHAPING(ShapingPlugin.class, Shaping.class),
  FDSS(FdssPlugin.class, Fdss.class),
  FRONT_END(FrontEndPlugin.class, FrontEnd.class),
  PHASE_NOISE(PhaseNoisePlugin.class, PhaseNoise.class),
  CHANNEL(ChannelPlugin.class, Channel.class),
  EQUALIZER(EqualizerPlugin.class, Equalizer.class),
  RECOVERY(RecoveryPlugin.class, Recovery.class),
  DEMAPPER(DemapperPlugin.class, Demapper.class),
  OPTIMIZER(OptimizerPlugin.class, Optimizer.class),
  METRIC(MetricPlugin.class, Metric.class);

  private final Class<?> service;
  private final Class<? extends Block> block;

  Kind(Class<?> service, Class<? extends Block> block) {
    this.service = service;
    this.block = block;
  }

  /** Returns the kind that users call by this name. */
  public static Optional<Kind> named(String name) {
    return Arrays.stream(values()).filter(kind -> kind.toString().equals(name)).findFirst();
  }

  /** Returns the names of all kinds. */
  public static List<String> names() {
    return Arrays.stream(values()).map(Kind::toString).toList();
  }

  static Optional<Kind> ofBlock(Class<?> block) {
    return Arrays.stream(values()).filter(kind -> kind.block == block).findFirst();
  }

  Class<?> service() {
    return service;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
