package org.waveloom.equalizer;

import org.waveloom.api.chain.Reception;

/** The response of the shaping and the echoes as the link knows it, over so many symbols. */
record KnownResponse(int length) implements Sounding {
  @Override
  public Estimate at(int position, Reception reception) {
    return new Estimate(
        reception.response(length),
        reception.symbols().noiseVariance(),
        reception.noiseCorrelation());
  }

  @Override
  public int period() {
    return Integer.MAX_VALUE;
  }
}
