package org.waveloom.kernels;

import static org.waveloom.kernels.CloudLoops.CURVATURE_XX;
import static org.waveloom.kernels.CloudLoops.CURVATURE_XY;
import static org.waveloom.kernels.CloudLoops.CURVATURE_YY;
import static org.waveloom.kernels.CloudLoops.FIELDS;
import static org.waveloom.kernels.LabelSums.BITS_PER_NAT;

import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;

/**
 * Clouds and their probabilities as {@link CloudLoops} reads them, and the way back from its
 * moments to their gradients.
 */
record CloudTable(Clouds clouds, float[] probabilities, float[] fields) {
  static CloudTable of(Clouds clouds, float[] probabilities, Frame frame) {
    CloudTable table =
        new CloudTable(clouds, probabilities, frame.floats(probabilities.length * FIELDS));
    float[] priors = LabelSums.priorCosts(probabilities, frame);
    double least = clouds.offsets()[0];
    for (float offset : clouds.offsets()) {
      least = offset < least ? offset : least;
    }
    for (int label = 0; label < probabilities.length; label++) {
      table.fill(label, priors[label] + (clouds.offsets()[label] - least) * BITS_PER_NAT);
    }
    return table;
  }

  private void fill(int label, double offset) {
    Axis axis = Axis.of(clouds.axes(), label);
    double along = clouds.along()[label];
    double across = clouds.across()[label];
    double rootAlong = Math.sqrt(along * BITS_PER_NAT);
    double rootAcross = Math.sqrt(across * BITS_PER_NAT);
    int cloud = label * FIELDS;
    fields[cloud + CloudLoops.CENTRE_RE] = clouds.centres().re()[label];
    fields[cloud + CloudLoops.CENTRE_IM] = clouds.centres().im()[label];
    fields[cloud + CloudLoops.ALONG_RE] = (float) (rootAlong * axis.cos);
    fields[cloud + CloudLoops.ALONG_IM] = (float) (rootAlong * axis.sin);
    fields[cloud + CloudLoops.ACROSS_RE] = (float) (-rootAcross * axis.sin);
    fields[cloud + CloudLoops.ACROSS_IM] = (float) (rootAcross * axis.cos);
    fields[cloud + CloudLoops.OFFSET] = (float) offset;
    fields[cloud + CURVATURE_XX] = (float) (-2 * axis.along(along, 0, across));
    fields[cloud + CURVATURE_XY] = (float) (2 * axis.mixed(along, 0, across));
    fields[cloud + CURVATURE_YY] = (float) (-2 * axis.along(across, 0, along));
  }

  /** Tells whether a field is zero in every cloud. */
  boolean isZero(int field) {
    for (int at = field; at < fields.length; at += FIELDS) {
      if (fields[at] != 0) {
        return false;
      }
    }
    return true;
  }

  boolean isTracked(Tape tape) {
    return tape.tracks(probabilities)
        || tape.tracks(clouds.centres())
        || tape.tracks(clouds.axes())
        || tape.tracks(clouds.along())
        || tape.tracks(clouds.across())
        || tape.tracks(clouds.offsets());
  }

  /** Adds to the gradients of a label's probability, offset and centre. */
  void addFirstMoments(int label, float[] moments, Tape tape) {
    float slope = moment(moments, label, CloudLoops.SUM);
    tape.gradient(clouds.offsets())[label] -= slope;
    if (probabilities[label] > 0) {
      tape.gradient(probabilities)[label] += slope / probabilities[label];
    }
    float x = moment(moments, label, CloudLoops.SUM_X);
    float y = moment(moments, label, CloudLoops.SUM_Y);
    int cloud = label * FIELDS;
    Signal centres = tape.gradient(clouds.centres());
    centres.re()[label] -= fields[cloud + CURVATURE_XX] * x + fields[cloud + CURVATURE_XY] * y;
    centres.im()[label] -= fields[cloud + CURVATURE_XY] * x + fields[cloud + CURVATURE_YY] * y;
  }

  /** Adds to the gradients of a label's weights and axis. */
  void addSecondMoments(int label, float[] moments, Tape tape) {
    float xx = moment(moments, label, CloudLoops.SUM_XX);
    float xy = moment(moments, label, CloudLoops.SUM_XY);
    float yy = moment(moments, label, CloudLoops.SUM_YY);
    Axis axis = Axis.of(clouds.axes(), label);
    tape.gradient(clouds.along())[label] -= (float) axis.along(xx, xy, yy);
    tape.gradient(clouds.across())[label] -= (float) axis.along(yy, -xy, xx);
    if (axis.length > 0) {
      double byAngle =
          2 * (clouds.across()[label] - clouds.along()[label]) * axis.mixed(xx, xy, yy);
      tape.gradient(clouds.axes().re())[label] -= (float) (byAngle * axis.sin / axis.length);
      tape.gradient(clouds.axes().im())[label] += (float) (byAngle * axis.cos / axis.length);
    }
  }

  private static float moment(float[] moments, int label, int which) {
    double sum = 0;
    for (int part = 0; part < CloudLoops.PARTS; part++) {
      sum += moments[label * CloudLoops.MOMENTS + which + part];
    }
    return (float) sum;
  }

  /** The direction of a cloud, which turns the symmetric matrix [xx, xy; xy, yy] into its frame. */
  private record Axis(double cos, double sin, double length) {
    static Axis of(Signal axes, int label) {
      double re = axes.re()[label];
      double im = axes.im()[label];
      double length = Math.sqrt(re * re + im * im);
      return new Axis(length == 0 ? 1 : re / length, length == 0 ? 0 : im / length, length);
    }

    double along(double xx, double xy, double yy) {
      return cos * cos * xx + 2 * cos * sin * xy + sin * sin * yy;
    }

    double mixed(double xx, double xy, double yy) {
      return cos * sin * (yy - xx) + (cos * cos - sin * sin) * xy;
    }
  }
}
