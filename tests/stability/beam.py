"""A plane frame of beam elements, written apart from the product, in kN and m."""

import numpy as np
from scipy.linalg import eigh


def bending(EI, l):
    rows = [[12, 6 * l, -12, 6 * l], [6 * l, 4 * l * l, -6 * l, 2 * l * l]]
    rows += [[-12, -6 * l, 12, -6 * l], [6 * l, 2 * l * l, -6 * l, 4 * l * l]]
    return EI / l**3 * np.array(rows)


def geometric(N, l):
    rows = [[36, 3 * l, -36, 3 * l], [3 * l, 4 * l * l, -3 * l, -l * l]]
    rows += [[-36, -3 * l, 36, -3 * l], [3 * l, -l * l, -3 * l, 4 * l * l]]
    return N / (30 * l) * np.array(rows)


class Tower:
    """An element for each storey. A node has its sway and slope; the last unknown is how far the connection sinks."""

    def __init__(self, H, storeys, EI, C):
        self.storeys, self.l, self.C = storeys, H / storeys, C
        size = 2 * storeys + 3
        self.K, self.K_g, self.load = np.zeros((size, size)), np.zeros((size, size)), np.zeros(size)
        for storey in range(storeys):
            span = slice(2 * storey, 2 * storey + 4)
            self.K[span, span] += bending(EI, self.l)
            self.K_g[span, span] += geometric(1 - storey / storeys, self.l)  # equal weights on the floors
        self.K[1, 1] += C or 0
        self.free = list(range(1 if C else 2, size - 1))

    def wind(self, q):
        for storey in range(self.storeys):
            self.load[2 * storey : 2 * storey + 4] += (
                q * self.l * np.array([0.5, self.l / 12, 0.5, -self.l / 12])
            )

    def moment(self, storey, M):
        self.load[2 * storey + 1] += M

    def outrigger(self, storey, EA, e, a, EI_b, k_columns, P, L):
        """A beam on a rigid arm, over a column spring. Its two last unknowns are the sag and slope at the column."""
        sink, slope, size = len(self.load) - 1, 2 * storey + 1, len(self.load) + 2
        self.K, self.K_g, self.load = (
            np.pad(self.K, (0, 2)),
            np.pad(self.K_g, (0, 2)),
            np.pad(self.load, (0, 2)),
        )
        ends = np.zeros((4, size))
        ends[0, [sink, slope]] = 1, e - a
        ends[1, slope] = ends[2, -2] = ends[3, -1] = 1
        self.K += ends.T @ bending(EI_b, a) @ ends
        self.K[sink, sink] += EA / (storey * self.l)
        self.K[-2, -2] += k_columns
        self.load[-2:] += P, P * L / 2
        self.free += [sink, size - 2, size - 1]

    def solve(self, weight=0.0):
        block, found = np.ix_(self.free, self.free), np.zeros(len(self.load))
        found[self.free] = np.linalg.solve((self.K - weight * self.K_g)[block], self.load[self.free])
        return found

    def top(self, weight=0.0):
        return self.solve(weight)[2 * self.storeys]

    def foot_moment(self, first_order, weight):
        sways = self.solve(weight)[2 : 2 * self.storeys + 1 : 2]
        return first_order + weight / self.storeys * sways.sum()

    def buckling_load(self):
        block = np.ix_(self.free, self.free)
        return 1 / eigh(self.K_g[block], self.K[block], eigvals_only=True)[-1]
