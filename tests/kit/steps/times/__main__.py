from .. import check, needs

with check("the kernels that are timed beside ours are built"):
    needs("nvcc", "numpy")
    from . import asian, calls, draws, fills
    from .bench import Bench

    bench = Bench()
    fills.beside_curand(bench)
    fills.of_every_kind(bench)
    draws.in_a_kernel(bench)
    asian.beside_cupy()
    calls.from_python(bench)
    calls.of_the_command()
