package io.conic.benchmarks;

/** A job's result: the time and the allocation of one call. NaN stands for not measured. */
record Figure(double milliseconds, double bytes) {
  static final Figure NONE = new Figure(Double.NaN, Double.NaN);
}
