package org.waveloom.kernels;

import org.waveloom.api.RandomStream;

/** Opens random streams by address. */
public final class RandomStreams {
  private RandomStreams() {}

  /** Returns the stream at an address. Different addresses give independent streams. */
  public static RandomStream open(long address) {
    return new LaneStream(address, Generator.fastest());
  }

  /** Returns the address of a numbered part of another address, by SplitMix64's finaliser. */
  public static long address(long parent, long part) {
    return mix(mix(parent + 0x9e3779b97f4a7c15L) ^ part);
  }

  /** Returns the address of a named part of another address. */
  public static long address(long parent, String part) {
    long address = address(parent, part.length());
    for (int i = 0; i < part.length(); i++) {
      address = address(address, part.charAt(i));
    }
    return address;
  }

  private static long mix(long value) {
    long mixed = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
    return mixed ^ (mixed >>> 31);
  }
}
