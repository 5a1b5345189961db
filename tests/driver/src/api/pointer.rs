//! What an address belongs to. All contexts share one address space, so none need be current.

use super::arguments::Array;
use super::context::{Context, all};
use super::{driver_api, lock};
use crate::error::{Status, bail};

/// Values of `CUmemorytype`.
const HOST: u32 = 1;
const DEVICE: u32 = 2;

struct Owner {
    memory_type: u32,
    context: u64,
    device: u32,
    start: u64,
    size: usize,
}

fn owner_in(context: &Context, address: u64) -> Option<Owner> {
    let pinned = context.pinned.iter().map(|pinned| (HOST, pinned.extent()));
    let (memory_type, (start, size)) = (context.memory.extents().map(|extent| (DEVICE, extent)))
        .chain(pinned)
        .find(|&(_, (start, size))| address.wrapping_sub(start) < size as u64)?;
    Some(Owner { memory_type, context: context.handle, device: context.device, start, size })
}

driver_api! {
    fn cuPointerGetAttribute(value: Array<u8>, attribute: u32, address: u64) {
        let owner = all().iter().find_map(|context| owner_in(&lock(context), address));
        let owner = owner.ok_or(Status::InvalidValue)?;
        match attribute {
            1 => value.write(&owner.context.to_ne_bytes()),
            2 => value.write(&owner.memory_type.to_ne_bytes()),
            9 => value.write(&owner.device.to_ne_bytes()),
            11 => value.write(&owner.start.to_ne_bytes()),
            12 => value.write(&owner.size.to_ne_bytes()),
            _ => bail!(NotSupported, "the stand-in has no pointer attribute {attribute}"),
        }
    }
}
