package org.herald.optimizer.control;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.herald.api.Complex;

/** Boils a root and its mirror images down to one complex number, by which two paths that met are recognised. */
public final class RootFingerprint {
    /** Fingerprints closer than this may belong to the same root. */
    public static final double TOLERANCE = 1e-8;

    private static final double ROUNDING = 1e-14;

    private final Complex[] direction;

    RootFingerprint(int variables) {
        SplittableRandom random = new SplittableRandom(2);
        direction = new Complex[variables];
        Arrays.setAll(
                direction, at -> Complex.polar(random.nextDouble(0.5, 1) / variables, random.nextDouble(2 * Math.PI)));
    }

    Optional<Complex> of(List<List<Complex>> images) {
        Complex own = project(images.get(0));
        Complex lowest = own;
        for (List<Complex> image : images.subList(1, images.size())) {
            Complex projection = project(image);
            if (projection.minus(own).abs() < TOLERANCE) {
                return Optional.empty();
            }
            lowest = projection.re() < lowest.re() ? projection : lowest;
        }
        return Optional.of(lowest);
    }

    /**
     * Whether the true root has a fingerprint within a quarter of the tolerance, taken from the same image, and is not its
     * own mirror image. A projection moves by no more than the error.
     */
    boolean isSure(List<List<Complex>> images, double error) {
        double[] positions = images.stream()
                .mapToDouble(image -> project(image).re())
                .sorted()
                .toArray();
        double moved = error + ROUNDING;
        return moved < TOLERANCE / 4 && (positions.length == 1 || positions[1] - positions[0] > 2 * moved);
    }

    /** Each coordinate is squeezed into the unit disc alone, so that a huge one does not hide the others. */
    private Complex project(List<Complex> root) {
        Complex sum = Complex.ZERO;
        for (int at = 0; at < direction.length; at++) {
            Complex value = root.get(at);
            sum = sum.plus(direction[at].times(value).times(1 / Math.sqrt(1 + value.absSquared())));
        }
        return sum;
    }
}
