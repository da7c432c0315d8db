package io.conic.internal.math.pairing;

import java.util.List;

/** Keeps the coefficients of the latest line or conic, where production code would evaluate it. */
final class LastLine implements LineEvaluation {
  List<long[]> coefficients = List.of();

  @Override
  public void multiply(long[] f, long[] cy, long[] cx, long[] c1) {
    coefficients = List.of(cy.clone(), cx.clone(), c1.clone());
  }

  @Override
  public LineEvaluation translated(long[] offset) {
    return this;
  }

  @Override
  public LineEvaluation scaled(long[] factor) {
    return this;
  }
}
