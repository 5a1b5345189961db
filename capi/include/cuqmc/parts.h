/* What the host hands to device code. It includes nothing, because NVRTC has no standard headers. */

#ifndef CUQMC_PARTS_H
#define CUQMC_PARTS_H

// A sampler's settings and table, from `cuqmc_request_parts` or `cuqmc ptx --table`.
typedef struct cuqmc_parts {
  // The hashed seed, the scramble, the declared count and the image's size.
  unsigned settings[8];
  // Aligned to 16 bytes, or null if the sampler has none.
  const void *table;
  unsigned long long table_bytes;
} cuqmc_parts;

#endif  /* CUQMC_PARTS_H */
