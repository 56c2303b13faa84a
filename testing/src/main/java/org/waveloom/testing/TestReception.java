package org.waveloom.testing;

import org.waveloom.api.Constellation;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Reception;

/** The input of an equalizer or a carrier recovery, put together by a test. */
public record TestReception(Signal symbols, Signal sent, Constellation constellation, Frame frame)
    implements Reception {}
