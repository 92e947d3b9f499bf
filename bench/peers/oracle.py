"""Algorithm 1 on SageMath's fields and matrices: an independent source of right answers.

    sage -python oracle.py SCENARIO.json ...    prints one report a line (see docs/formats.md)

Needs Debian's `sagemath`. It reads only the canonical spelling of a scenario.
"""
import json
import sys

from sage.all import (GF, ZZ, PolynomialRing, block_diagonal_matrix, diagonal_matrix,
                      identity_matrix, matrix, vector)


class Tower:
    """F_q inside F_{q^m}, with the basis (1, a, ..., a^(m-1))."""

    def __init__(self, q, m, modulus=None):
        self.q, self.m = q, m
        p, e = ZZ(q).is_prime_power(get_data=True)
        if modulus:
            poly = PolynomialRing(GF(p), "x")(modulus)
            self.F = GF(p ** (e * m), "a", modulus=poly)
        elif e * m > 1:
            self.F = GF(p ** (e * m), "a", modulus="conway")
        else:
            self.F = GF(p, modulus="primitive")
        self.a = self.F.gen()
        assert self.a.multiplicative_order() == q**m - 1
        self.basis = [self.a**i for i in range(m)]
        gram = matrix(self.F, m, m, lambda i, j: self.trace(self.basis[i] * self.basis[j]))
        self.dual = list(gram.inverse() * vector(self.basis))
        self.omega = self.a ** ((q**m - 1) // (q - 1))

    def trace(self, x):
        return sum(x ** (self.q**i) for i in range(self.m))

    def modulus(self):
        return str(self.F.modulus()).replace(" ", "")

    def ext(self, M):
        """Each row of M becomes m rows over F_q, the coefficient of 1 first."""
        rows = [[self.trace(x * d) for x in row] for row in M.rows() for d in self.dual]
        return matrix(self.F, M.nrows() * self.m, M.ncols(), rows)

    def read(self, rows):
        def entry(s):
            return self.F(int(s)) if s.isdigit() else self.a ** int(s[2:] or 1)
        return matrix(self.F, [[entry(s) for s in row.split()] for row in rows])

    def spell(self, x):
        if x == 0:
            return "0"
        k = int(x.log(self.a)) % (self.q**self.m - 1)
        return {0: "1", 1: "a"}.get(k, f"a^{k}")

    def write(self, M):
        return [" ".join(map(self.spell, row)) for row in M.rows()]


def blocks(M, partition):
    start = 0
    for size in partition:
        yield M[:, start:start + size]
        start += size


def kernel(M):
    """The right kernel's one basis in reduced row echelon form."""
    if M.nrows() == 0:
        return identity_matrix(M.base_ring(), M.ncols())
    rows = M.right_kernel().basis()
    return matrix(M.base_ring(), len(rows), M.ncols(), rows).rref()


def profile(T, M, partition):
    return [int(T.ext(block).rank()) for block in blocks(M, partition)]


def lrs_generator(T, partition, k):
    columns = [(T.a**i, T.a**j) for i, size in enumerate(partition) for j in range(size)]
    return matrix(T.F, [[beta ** (T.q**r) * a ** ((T.q**r - 1) // (T.q - 1))
                         for a, beta in columns] for r in range(k)])


def isometry(T, partition):
    return diagonal_matrix(T.F, [T.a**j for size in partition for j in range(size)])


def parity_check(T, scenario):
    code, partition = scenario["code"], scenario["partition"]
    if "H" in code:
        H = T.read(code["H"])
        return H[list(H.pivot_rows()), :]
    if "G" in code:
        return kernel(T.read(code["G"]))
    if code["family"] == "rs":
        return kernel(matrix(T.F, code["k"], sum(partition), lambda r, j: T.a ** (r * j)))
    G = lrs_generator(T, partition, code["k"])
    return kernel(G * ~isometry(T, partition) if scenario.get("metric") == "skew" else G)


def decode(T, H, Y, partition):
    """Every matrix of Algorithm 1, as far as it gets, and why it stops."""
    s = Y.nrows()
    S = H * Y.T
    reduced = S.augment(identity_matrix(T.F, H.nrows())).rref()
    P, rank = reduced[:, s:], S.rank()
    Hsub = (P * H)[rank:, :]
    ext = [T.ext(block) for block in blocks(Hsub, partition)]
    Bs = [kernel(block) for block in ext]
    B = block_diagonal_matrix(Bs, subdivide=False)
    out = dict(S=S, P=P, PS=reduced[:, :s], PH=P * H, Hsub=Hsub, ext=ext, Bs=Bs, B=B, HBt=H * B.T)
    if rank == H.nrows():
        return "no-checks-left", rank, out
    if out["HBt"].rank() < rank:
        return "no-solution", rank, out
    if B.nrows() > rank:
        return "many-solutions", rank, out
    At = out["HBt"].solve_right(S) if rank else matrix(T.F, 0, s)
    out.update(A=At.T, Ehat=At.T * B, Chat=Y - At.T * B)
    return "decoded", rank, out


def report(scenario):
    T = Tower(**scenario["field"])
    partition = scenario["partition"]
    H = parity_check(T, scenario)
    known = "Y" not in scenario
    if known:
        E = T.read(scenario["E"])
        C = T.read(scenario["C"]) if "C" in scenario else 0 * E
        Y = C + E
    else:
        Y = T.read(scenario["Y"])
    skew = scenario.get("metric") == "skew"
    D = isometry(T, partition) if skew else identity_matrix(T.F, H.ncols())
    outcome, rank, out = decode(T, H * ~D, Y * D, partition)
    result = {"outcome": outcome, "syndromeRank": int(rank), "H": T.write(H), "Y": T.write(Y)}
    for name, value in out.items():
        result[name] = [T.write(M) for M in value] if isinstance(value, list) else T.write(value)
    if outcome == "decoded":
        result["codeword"] = T.write(out["Chat"] * ~D)
    if known:
        result["errorProfile"] = profile(T, E * D, partition)
        result["errorRank"] = int(E.rank())
        result["correct"] = bool(outcome == "decoded" and out["Chat"] * ~D == C)
    return result


if __name__ == "__main__":
    for path in sys.argv[1:]:
        with open(path) as file:
            print(json.dumps(report(json.load(file))))
