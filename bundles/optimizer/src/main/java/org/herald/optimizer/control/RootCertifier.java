package org.herald.optimizer.control;

import java.util.BitSet;
import java.util.List;
import org.herald.api.Complex;
import org.herald.api.solver.Certificate;
import org.herald.api.solver.PolynomialSolver;
import org.herald.api.solver.SolveOptions;
import org.herald.api.solver.SolvedInstance;

/** Proves roots of a pattern's control equations, for the target itself and not only for its moments as rounded. */
public record RootCertifier(PolynomialSolver solver, ControlSystem system, Moments moments) {
    /**
     * A moment's uncertainty is at least 2·10⁻¹⁵ of its terms, and working it out in double precision costs less than
     * 10⁻¹⁵ of them for each degree. So this many uncertainties, and one more for each two degrees, cover both.
     */
    private static final double UNCERTAINTIES = 2;

    private static final double DEGREES_PER_UNCERTAINTY = 2;

    /** The positions of the points that are proven to be distinct simple roots. */
    public BitSet distinctAmong(List<List<Complex>> points, SolveOptions options) throws InterruptedException {
        BitSet proven = new BitSet();
        certificates(points, options).forEach(proof -> proven.set(proof.point()));
        return proven;
    }

    /** Those of them whose fingerprint is so exact that any with another fingerprint is another root, or its image. */
    public BitSet withSureFingerprints(List<List<Complex>> points, SolveOptions options) throws InterruptedException {
        BitSet proven = new BitSet();
        for (Certificate proof : certificates(points, options)) {
            List<Complex> x = points.get(proof.point());
            double error = 0;
            for (int j = 0; j < x.size(); j++) {
                double distance = x.get(j).minus(proof.centre().get(j)).abs()
                        + proof.radii().get(j);
                error = Math.max(error, distance / Math.max(1, x.get(j).abs() - distance));
            }
            proven.set(proof.point(), system.isFingerprintSure(x, error));
        }
        return proven;
    }

    /** A root of some of the equations is no proof that it meets the rest. */
    private List<Certificate> certificates(List<List<Complex>> points, SolveOptions options)
            throws InterruptedException {
        ControlShape shape = system.shape();
        if (shape.isOverDetermined() || shape.hasFreeDirections() || points.isEmpty()) {
            return List.of();
        }
        List<Double> errors = shape.independent().stream()
                .map(degree -> (UNCERTAINTIES + degree / DEGREES_PER_UNCERTAINTY)
                        * moments.uncertainties().get(degree - 1))
                .toList();
        return errors.stream().allMatch(Double::isFinite)
                ? solver.certify(
                        system.family(),
                        new SolvedInstance(moments.parameters(shape.independent()), points),
                        errors,
                        options)
                : List.of();
    }
}
