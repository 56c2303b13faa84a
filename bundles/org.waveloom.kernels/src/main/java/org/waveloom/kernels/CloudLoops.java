package org.waveloom.kernels;

/**
 * The hot loops of {@link CloudLlrs}. Each takes a tile's symbols as two arrays, and one cloud as
 * the numbers that start at {@code label * FIELDS} in a table.
 */
interface CloudLoops {
  // A cloud's fields: its centre, its unit axis, and in bits its weights' roots and its offset.
  int CENTRE_RE = 0;
  int CENTRE_IM = 1;
  int AXIS_RE = 2;
  int AXIS_IM = 3;
  int ROOT_ALONG = 4;
  int ROOT_ACROSS = 5;
  int OFFSET = 6;
  int FIELDS = 7;

  // A cloud's moments: sums of its slopes times 1, a, b, a², b² and ab, with a and b as in Clouds.
  // Each is kept in the same number of parts at any vector width, which fixes the order of adding.
  int PARTS = LabelSums.LANES;
  int SUM = 0;
  int SUM_A = PARTS;
  int SUM_B = 2 * PARTS;
  int SUM_AA = 3 * PARTS;
  int SUM_BB = 4 * PARTS;
  int SUM_AB = 5 * PARTS;
  int MOMENTS = 6 * PARTS;

  float TURN = (float) (2 * Math.PI);

  /** Shifts angles by whole turns to within half a turn of a centre. */
  void nearest(float[] angles, float centre, float[] shifted);

  /** Fills the label's row of costs. */
  void costs(float[] re, float[] im, float[] table, int label, float[] costs);

  /** Adds the label's share to the gradients of the symbols. */
  void pull(
      float[] re, float[] im, float[] table, int label, float[] slopes, float[] toRe, float[] toIm);

  /** Adds the tile's share to the label's moments. */
  void moments(float[] re, float[] im, float[] table, int label, float[] slopes, float[] moments);
}
