package org.herald.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Groups points that lie within each other's radius, in about n log n time, by sweeping along one direction. */
final class Clusters {
    private Clusters() {}

    /** @param radii a distance for each coordinate */
    record Ball(int id, double[] centre, double[] radii) {
        boolean meets(Ball other) {
            for (int k = 0; k < centre.length; k++) {
                if (!(Math.abs(centre[k] - other.centre[k]) <= radii[k / 2] + other.radii[k / 2])) {
                    return false;
                }
            }
            return true;
        }
    }

    private record Projection(Ball ball, double low, double high, List<Integer> members)
            implements Comparable<Projection> {
        @Override
        public int compareTo(Projection other) {
            return Double.compare(low, other.low);
        }
    }

    /** The ids in each group. Both the groups and their members are in rising order. */
    static List<List<Integer>> of(List<Ball> balls) {
        List<Projection> projections = new ArrayList<>();
        for (Ball ball : balls) {
            projections.add(projection(ball));
        }
        Collections.sort(projections);
        List<List<Integer>> groups = new ArrayList<>();
        List<Projection> open = new ArrayList<>();
        for (Projection projection : projections) {
            open.removeIf(earlier -> earlier.high() < projection.low());
            Projection home = projection;
            for (int k = 0; k < open.size() && home == projection; k++) {
                home = open.get(k).ball().meets(projection.ball()) ? open.get(k) : projection;
            }
            if (home == projection) {
                open.add(projection);
                groups.add(projection.members());
            }
            home.members().add(projection.ball().id());
        }
        groups.forEach(Collections::sort);
        groups.sort(Comparator.comparing(group -> group.get(0)));
        return groups;
    }

    private static Projection projection(Ball ball) {
        double middle = 0;
        double radius = 0;
        for (int k = 0; k < ball.centre().length; k++) {
            // Unrelated factors, so that symmetric roots project to different places.
            double factor = 1 / (k + Math.PI);
            middle += factor * ball.centre()[k];
            radius += factor * ball.radii()[k / 2];
        }
        return new Projection(ball, middle - radius, middle + radius, new ArrayList<>(1));
    }
}
