//! Disjoint sets (union-find): which of some numbered things have been joined so far.

pub(crate) struct DisjointSets {
    parents: Vec<u32>,
}

impl DisjointSets {
    /// `count` things, each in a set of its own.
    pub fn new(count: usize) -> Self {
        Self { parents: (0..count as u32).collect() }
    }

    /// Adds a thing to the set of `other`, or else in a set of its own, and returns its number.
    #[inline]
    pub fn add(&mut self, other: Option<u32>) -> u32 {
        let member = self.parents.len() as u32;
        self.parents.push(other.map_or(member, |other| self.parents[other as usize]));
        member
    }

    /// For each thing the number of its set, from 1 in the order of the sets' first members.
    pub fn into_labels(mut self) -> Vec<u32> {
        let mut count = 0;
        for member in 0..self.parents.len() {
            // A parent never comes after its child, so it has its label by now.
            let parent = self.parents[member] as usize;
            if parent == member {
                count += 1;
                self.parents[member] = count;
            } else {
                self.parents[member] = self.parents[parent];
            }
        }
        self.parents
    }

    /// The lowest-numbered member of `member`'s set.
    #[inline]
    pub fn root(&mut self, mut member: u32) -> u32 {
        while self.parents[member as usize] != member {
            // Skipping a generation on the way keeps later searches short.
            let grandparent = self.parents[self.parents[member as usize] as usize];
            self.parents[member as usize] = grandparent;
            member = grandparent;
        }
        member
    }

    /// Merges two sets. False if they were one already.
    #[inline]
    pub fn join(&mut self, a: u32, b: u32) -> bool {
        let a = self.root(a);
        let b = self.root(b);
        self.parents[a.max(b) as usize] = a.min(b);
        a != b
    }
}
