//! Finds where the threads of a warp meet again after a branch: at its immediate post-dominator.
//!
//! Running the lowest address first would be simpler, but would make the coalescing counts depend
//! on how a compiler happened to order its blocks.

use crate::program::{Instruction, Operation};

fn successors(position: usize, instruction: &Instruction) -> Vec<usize> {
    let mut successors = match &instruction.operation {
        Operation::Branch(target) => vec![*target],
        Operation::BranchTable(_, targets) => targets.clone(),
        // Nobody waits for a thread that is gone.
        Operation::Exit | Operation::Trap(_) => Vec::new(),
        _ => return vec![position + 1],
    };
    successors.extend(instruction.guard.map(|_| position + 1));
    successors
}

/// Post-order of the positions that reach the end, walking backwards from it.
fn post_order(successors: &[Vec<usize>]) -> Vec<usize> {
    let end = successors.len();
    let mut predecessors = vec![Vec::new(); end + 1];
    for (position, targets) in successors.iter().enumerate() {
        targets.iter().for_each(|&target| predecessors[target].push(position));
    }
    let (mut order, mut path, mut seen) = (Vec::new(), vec![end], vec![false; end]);
    while let Some(&position) = path.last() {
        match predecessors[position].pop() {
            Some(next) if !std::mem::replace(&mut seen[next], true) => path.push(next),
            Some(_) => {}
            None => order.extend(path.pop()),
        }
    }
    order
}

/// Iterates to a fixed point, meeting paths by their post-order numbers.
pub fn mark(code: &mut [Instruction]) {
    let end = code.len();
    let successors: Vec<_> =
        code.iter().enumerate().map(|(position, each)| successors(position, each)).collect();
    let order = post_order(&successors);
    let mut rank = vec![0; end + 1];
    order.iter().enumerate().for_each(|(number, &position)| rank[position] = number);
    let mut dominator = vec![None; end + 1];
    dominator[end] = Some(end);
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for &position in order.iter().rev().skip(1) {
            let known =
                successors[position].iter().copied().filter(|&next| dominator[next].is_some());
            let meeting = known.reduce(|mut a, mut b| {
                while a != b {
                    let lower = if rank[a] < rank[b] { &mut a } else { &mut b };
                    *lower = dominator[*lower].unwrap_or(end);
                }
                a
            });
            changed |= std::mem::replace(&mut dominator[position], meeting) != meeting;
        }
    }
    for (instruction, dominator) in code.iter_mut().zip(dominator) {
        instruction.rejoin = dominator.unwrap_or(end);
    }
}
