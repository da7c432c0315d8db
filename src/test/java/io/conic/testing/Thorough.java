package io.conic.testing;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A long test, which runs only under -Dconic.thorough and otherwise says that it was skipped. */
@Retention(RetentionPolicy.RUNTIME)
@Tag("slow")
@Tag("thorough")
@ExtendWith(Thorough.Condition.class)
public @interface Thorough {
  /** Reads the property. */
  final class Condition implements ExecutionCondition {
    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
      if (Boolean.getBoolean("conic.thorough")) {
        return ConditionEvaluationResult.enabled("thorough");
      }
      System.out.println("SKIPPED: " + context.getDisplayName() + ", which needs -Dconic.thorough");
      return ConditionEvaluationResult.disabled("needs -Dconic.thorough");
    }
  }
}
