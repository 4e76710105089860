package dev.variate.distributions.sampling;

/** sin(pi x / 2) for x from -1 to 1, by a Chebyshev fit, within 4 units in the last place. */
final class VectorSine {
  private VectorSine() {}

  static double sine(double x) {
    double z = x * x;
    double w = z * z;
    double low = 0.07969262624616565 - z * 0.004681754135304255;
    double middle = 1.604411847130916e-4 - z * 3.5988430204672576e-6;
    double high = 5.6921364280986254e-8 - z * 6.684416831856085e-10 + w * 5.87297574479995e-12;
    return x * (Math.PI / 2 - z * 0.6459640975062462 + w * (low + w * (middle + w * high)));
  }

  static void sine(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = sine(values[i]);
    }
  }
}
