"""Device memory from the CUDA driver, offered as PyTorch, CuPy and Numba offer theirs."""

import ctypes as c
import threading
from contextlib import contextmanager

import numpy as np

driver = c.CDLL("libcuda.so.1")
NON_BLOCKING = 1


def call(name, *arguments):
    assert getattr(driver, name)(*arguments) == 0, name


def use_device(ordinal=0):
    context = c.c_void_p()
    call("cuInit", 0)
    call("cuDevicePrimaryCtxRetain", c.byref(context), ordinal)
    call("cuCtxSetCurrent", context)


def new_stream():
    stream = c.c_void_p()
    call("cuStreamCreate", c.byref(stream), NON_BLOCKING)
    return stream.value


def wait_for(stream):
    call("cuStreamSynchronize", c.c_void_p(stream))


@contextmanager
def held_up(stream):
    """Nothing runs on the stream meanwhile, and nothing may wait for it."""
    gate, was_opened = threading.Event(), []
    waiter = c.CFUNCTYPE(None, c.c_void_p)(lambda _: was_opened.append(gate.wait(10)))
    call("cuLaunchHostFunc", c.c_void_p(stream), waiter, None)
    try:
        yield
    finally:
        gate.set()
        wait_for(stream)
    assert was_opened == [True]


class Memory:
    """Starts as zeros."""

    def __init__(self, shape, dtype="f4"):
        self.zeros = np.zeros(shape, dtype)
        self.address, self.size = c.c_uint64(), c.c_size_t(self.zeros.nbytes)
        call("cuMemAlloc_v2", c.byref(self.address), self.size)
        self.write(self.zeros)

    def write(self, values, stream=1):
        host, queue = c.c_void_p(values.ctypes.data), c.c_void_p(stream)
        call("cuMemcpyHtoDAsync_v2", self.address, host, self.size, queue)
        if stream == 1:
            wait_for(stream)

    def read(self, stream=None):
        """What it holds now. By default a new stream copies, and waits for no other."""
        values, stream = self.zeros.copy(), stream or new_stream()
        host = c.c_void_p(values.ctypes.data)
        call("cuMemcpyDtoHAsync_v2", host, self.address, self.size, c.c_void_p(stream))
        wait_for(stream)
        return values


class Interface:
    def __init__(self, memory, **fields):
        self.__cuda_array_interface__ = {
            "version": 3,
            "shape": memory.zeros.shape,
            "typestr": memory.zeros.dtype.str,
            "data": (memory.address.value, False),
            **fields,
        }


class Tensor(c.Structure):
    _fields_ = (
        ("data", c.c_uint64),
        ("device_type", c.c_int32),
        ("device_id", c.c_int32),
        ("ndim", c.c_int32),
        ("code", c.c_uint8),
        ("bits", c.c_uint8),
        ("lanes", c.c_uint16),
        ("shape", c.POINTER(c.c_int64)),
        ("strides", c.POINTER(c.c_int64)),
        ("byte_offset", c.c_uint64),
    )


Deleter = c.CFUNCTYPE(None, c.c_void_p)


class Unversioned(c.Structure):
    _fields_ = (("tensor", Tensor), ("context", c.c_void_p), ("deleter", Deleter))


class Versioned(c.Structure):
    _fields_ = (
        ("major", c.c_uint32),
        ("minor", c.c_uint32),
        ("context", c.c_void_p),
        ("deleter", Deleter),
        ("flags", c.c_uint64),
        ("tensor", Tensor),
    )


new_capsule = c.PYFUNCTYPE(c.py_object, c.c_void_p, c.c_char_p, c.c_void_p)(
    ("PyCapsule_New", c.pythonapi)
)


class OldDLPack:
    """Records the streams that it is given, and the calls of its deleter."""

    def __init__(self, memory, flags=0, major=1, **fields):
        shape = memory.zeros.shape
        fields = {
            "data": memory.address.value,
            "device_type": 2,
            "ndim": len(shape),
            "code": {"u": 1, "f": 2}[memory.zeros.dtype.kind],
            "bits": 8 * memory.zeros.itemsize,
            "lanes": 1,
            "shape": shape,
            **fields,
        }
        for name in fields.keys() & {"shape", "strides"}:
            fields[name] = (c.c_int64 * len(fields[name]))(*fields[name])
        self.tensor = Tensor(**fields)
        self.streams, self.deleted = [], []
        deleter = Deleter(self.deleted.append)
        self.old = Unversioned(self.tensor, None, deleter)
        self.new = Versioned(major, 0, None, deleter, flags, self.tensor)

    def __dlpack_device__(self):
        return self.tensor.device_type, self.tensor.device_id

    def __dlpack__(self, stream=None):
        return self.export(self.old, b"dltensor", stream)

    def export(self, managed, name, stream):
        self.streams.append(stream)
        self.capsule = new_capsule(c.addressof(managed), name, None)
        return self.capsule


class DLPack(OldDLPack):
    def __dlpack__(self, *, stream=None, max_version=None, dl_device=None, copy=None):
        assert max_version[0] == 1 and copy is False
        return self.export(self.new, b"dltensor_versioned", stream)


class OnAnotherGpu(DLPack):
    """As a tensor of PyTorch is while another GPU is current."""

    def __init__(self, memory, **fields):
        super().__init__(memory, **fields)
        self.__cuda_array_interface__ = Interface(memory).__cuda_array_interface__

    def __dlpack__(self, **_):
        raise BufferError("it is on a different device")
