package org.herald.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Groups points that lie within each other's reach, in about n log n time, by sweeping along one direction. */
final class Clusters {
    private Clusters() {}

    /** @param reach a distance for each coordinate */
    record Ball(int id, double[] centre, double[] reach) {
        boolean meets(Ball other) {
            for (int k = 0; k < centre.length; k++) {
                if (!(Math.abs(centre[k] - other.centre[k]) <= reach[k / 2] + other.reach[k / 2])) {
                    return false;
                }
            }
            return true;
        }
    }

    private record Shadow(Ball ball, double low, double high, List<Integer> members) implements Comparable<Shadow> {
        @Override
        public int compareTo(Shadow other) {
            return Double.compare(low, other.low);
        }
    }

    /** The ids in each group. Both the groups and their members are in rising order. */
    static List<List<Integer>> of(List<Ball> balls) {
        List<Shadow> shadows = new ArrayList<>();
        for (Ball ball : balls) {
            shadows.add(shadow(ball));
        }
        Collections.sort(shadows);
        List<List<Integer>> groups = new ArrayList<>();
        List<Shadow> open = new ArrayList<>();
        for (Shadow shadow : shadows) {
            open.removeIf(earlier -> earlier.high() < shadow.low());
            Shadow home = shadow;
            for (int k = 0; k < open.size() && home == shadow; k++) {
                home = open.get(k).ball().meets(shadow.ball()) ? open.get(k) : shadow;
            }
            if (home == shadow) {
                open.add(shadow);
                groups.add(shadow.members());
            }
            home.members().add(shadow.ball().id());
        }
        groups.forEach(Collections::sort);
        groups.sort(Comparator.comparing(group -> group.get(0)));
        return groups;
    }

    private static Shadow shadow(Ball ball) {
        double middle = 0;
        double radius = 0;
        for (int k = 0; k < ball.centre().length; k++) {
            // Unrelated factors, so that symmetric roots cast different shadows.
            double factor = 1 / (k + Math.PI);
            middle += factor * ball.centre()[k];
            radius += factor * ball.reach()[k / 2];
        }
        return new Shadow(ball, middle - radius, middle + radius, new ArrayList<>(1));
    }
}
