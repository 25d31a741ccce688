package org.fermitrap.model.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Integer vectors n, which number the states of a box and the waves in it. A shell is all those with one |n|². */
public final class Vectors {
    private Vectors() {}

    public static long square(int[] vector) {
        return dot(vector, vector);
    }

    public static long dot(int[] one, int[] other) {
        long sum = 0;
        for (int axis = 0; axis < one.length; axis++) {
            sum += (long) one[axis] * other[axis];
        }
        return sum;
    }

    /** About how many have |n|² up to this. */
    public static double within(int dimensions, double square) {
        return Lattice.volume(dimensions, square);
    }

    /** Whether a shell has any vector. From three dimensions on, the theorems of Legendre and Lagrange tell. */
    public static boolean exist(int dimensions, long shell) {
        if (dimensions < 3) {
            return !leaders(dimensions, shell).isEmpty();
        }
        return dimensions > 3 || (shell >> (Long.numberOfTrailingZeros(shell) & ~1)) % 8 != 7;
    }

    /** Those of a shell whose parts fall and are not negative. Each stands for its {@link #images}. */
    public static List<int[]> leaders(int dimensions, long shell) {
        List<int[]> found = new ArrayList<>();
        complete(new int[dimensions], 0, shell, found);
        return found;
    }

    private static void complete(int[] vector, int axis, long rest, List<int[]> found) {
        if (axis == vector.length) {
            found.add(vector.clone());
            return;
        }
        int most = Math.min((int) Math.sqrt((double) rest), axis == 0 ? Integer.MAX_VALUE : vector[axis - 1]);
        for (long part = most; part >= 0 && part * part * (vector.length - axis) >= rest; part--) {
            vector[axis] = (int) part;
            complete(vector, axis + 1, rest - part * part, found);
        }
    }

    /** What the symmetries of the cube make of a vector, each once. */
    public static List<int[]> images(int[] vector) {
        List<int[]> found = new ArrayList<>();
        arrange(Arrays.stream(vector).map(Math::abs).sorted().toArray(), new int[vector.length], 0, 0, found);
        return found;
    }

    /** Of equal parts only the first that is free may be placed, which keeps an arrangement from coming twice. */
    private static void arrange(int[] parts, int[] image, int axis, int taken, List<int[]> found) {
        if (axis == parts.length) {
            found.add(image.clone());
            return;
        }
        int last = -1;
        for (int i = 0; i < parts.length; i++) {
            if ((taken >> i & 1) == 0 && parts[i] != last) {
                last = parts[i];
                for (int sign = 1; sign >= (last == 0 ? 1 : -1); sign -= 2) {
                    image[axis] = sign * last;
                    arrange(parts, image, axis + 1, taken | 1 << i, found);
                }
            }
        }
    }

    /** How many {@link #images} a leader has. */
    public static int imageCount(int[] leader) {
        int count = 1;
        int equal = 0;
        for (int axis = 0; axis < leader.length; axis++) {
            equal = axis > 0 && leader[axis] == leader[axis - 1] ? equal + 1 : 1;
            count = count * (axis + 1) * (leader[axis] == 0 ? 1 : 2) / equal;
        }
        return count;
    }
}
