package org.herald.optimizer.lossy;

import java.util.List;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.optics.Setup;
import org.herald.optimizer.state.BargmannState;

/** From a set-up back to the state that it makes without loss. */
public final class SetupStates {
    private SetupStates() {}

    /** The means d and the linear term are related by b = d − A d*. */
    public static BargmannState stateOf(Setup setup) {
        ComplexMatrix a = matrix(
                setup.unitary(),
                setup.squeezers().stream()
                        .mapToDouble(each -> Math.tanh(each.r()))
                        .toArray());
        List<Complex> means = setup.displacements();
        return BargmannState.of(a).withLinear(row -> {
            Complex linear = means.isEmpty() ? Complex.ZERO : means.get(row);
            for (int column = 0; column < means.size(); column++) {
                linear = linear.minus(a.get(row, column).times(means.get(column).conjugate()));
            }
            return linear;
        });
    }

    /** U diag(values) Uᵀ. */
    static ComplexMatrix matrix(ComplexMatrix unitary, double[] values) {
        return ComplexMatrix.of(values.length, (row, column) -> {
            Complex sum = Complex.ZERO;
            for (int input = 0; input < values.length; input++) {
                sum = sum.plus(unitary.get(Math.min(row, column), input)
                        .times(unitary.get(Math.max(row, column), input))
                        .times(values[input]));
            }
            return sum;
        });
    }
}
