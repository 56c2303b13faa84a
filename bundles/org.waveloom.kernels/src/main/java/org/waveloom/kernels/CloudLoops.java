package org.waveloom.kernels;

import org.waveloom.api.Signal;

/**
 * The hot loops of {@link CloudLlrs}. Each takes a tile's symbols as two arrays, and one cloud as
 * the numbers that start at {@code label * FIELDS} in a table.
 */
interface CloudLoops {
  // A cloud's fields: its centre; the two directions whose products with r − centre, squared and
  // added to the offset, give the cost in bits; and the second derivatives of ln p by r.
  int CENTRE_RE = 0;
  int CENTRE_IM = 1;
  int ALONG_RE = 2;
  int ALONG_IM = 3;
  int ACROSS_RE = 4;
  int ACROSS_IM = 5;
  int OFFSET = 6;
  int CURVATURE_XX = 7;
  int CURVATURE_XY = 8;
  int CURVATURE_YY = 9;
  int FIELDS = 10;

  // A cloud's moments: sums of its slopes times 1, x, y, x², xy and y², where x + jy = r − centre.
  // Each is kept in the same number of parts at any vector width, which fixes the order of adding.
  int PARTS = LabelSums.LANES;
  int SUM = 0;
  int SUM_X = PARTS;
  int SUM_Y = 2 * PARTS;
  int SUM_XX = 3 * PARTS;
  int SUM_XY = 4 * PARTS;
  int SUM_YY = 5 * PARTS;
  int MOMENTS = 6 * PARTS;

  float TURN = (float) (2 * Math.PI);

  /** Shifts angles by whole turns to within half a turn of a centre. */
  void nearest(float[] angles, float centre, float[] shifted);

  /** Fills the label's row of costs. */
  void costs(float[] re, float[] im, float[] table, int label, float[] costs);

  /** Does the same for a cloud whose axes are the real and the imaginary one. */
  void uprightCosts(float[] re, float[] im, float[] table, int label, float[] costs);

  /** Does the same for a cloud that weighs one part alone, by the fields that are named. */
  void axisCosts(float[] part, int centre, int weight, float[] table, int label, float[] costs);

  /** Adds to the label's moments, and adds the label's share to the gradient of the symbols. */
  void pull(
      float[] re, float[] im, float[] table, int label, float[] slopes, float[] moments, Signal to);
}
