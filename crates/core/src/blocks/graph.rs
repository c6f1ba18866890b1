//! Shortest paths in a graph whose edges all have the same length.
//!
//! Idea: with equal lengths, Dijkstra's algorithm takes the nodes in the order in which it finds
//! them, so a plain queue can stand in for its priority queue. That is breadth-first search.
//!
//! Trade-off: a search costs only as much as the nodes that it visits, but edges have no weights.

const UNSEEN: u32 = u32::MAX;

/// Nodes numbered from 0, and what the last search found out about them.
pub(crate) struct Graph {
    neighbours: Vec<Vec<usize>>,
    steps: Vec<u32>,
    previous: Vec<usize>,
    visited: Vec<usize>,
}

impl Graph {
    pub fn new(nodes: usize, edges: impl Iterator<Item = [usize; 2]>) -> Self {
        let mut neighbours = vec![Vec::new(); nodes];
        for [a, b] in edges {
            neighbours[a].push(b);
            neighbours[b].push(a);
        }
        Self { neighbours, steps: vec![UNSEEN; nodes], previous: vec![0; nodes], visited: Vec::new() }
    }

    pub fn is_alone(&self, node: usize) -> bool {
        self.neighbours[node].is_empty()
    }

    /// The nodes within `reach` edges of `source`, nearest first.
    pub fn search(&mut self, source: usize, reach: u32) -> &[usize] {
        for node in self.visited.drain(..) {
            self.steps[node] = UNSEEN;
        }
        self.steps[source] = 0;
        self.previous[source] = source;
        self.visited.push(source);
        let mut next = 0;
        while let Some(&node) = self.visited.get(next).filter(|node| self.steps[**node] < reach) {
            for &neighbour in &self.neighbours[node] {
                if self.steps[neighbour] == UNSEEN {
                    self.steps[neighbour] = self.steps[node] + 1;
                    self.previous[neighbour] = node;
                    self.visited.push(neighbour);
                }
            }
            next += 1;
        }
        &self.visited
    }

    /// The nodes that the last search got to, nearest first.
    pub fn visited(&self) -> &[usize] {
        &self.visited
    }

    /// How many edges from the last search's source `node` is, if the search got there.
    pub fn steps(&self, node: usize) -> Option<u32> {
        Some(self.steps[node]).filter(|steps| *steps != UNSEEN)
    }

    /// The node from which the last search came to `node`. The source came from itself.
    pub fn previous(&self, node: usize) -> usize {
        self.previous[node]
    }

    /// A shortest path from the last search's source to `end`, with both.
    pub fn path_to(&self, end: usize) -> Option<Vec<usize>> {
        let back = std::iter::successors(Some(end), |node| Some(self.previous[*node]));
        let mut path: Vec<usize> = back.take(self.steps(end)? as usize + 1).collect();
        path.reverse();
        Some(path)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_finds_the_distances_of_kulavuz_listing_4_1_and_forgets_them() {
        let mut graph = Graph::new(6, [[3, 1], [4, 2], [0, 4], [0, 1], [0, 2], [1, 2]].into_iter());
        graph.search(4, u32::MAX);
        assert_eq!([0, 1, 2, 3, 4].map(|node| graph.steps(node).unwrap()), [1, 2, 1, 3, 0]);
        assert_eq!((graph.path_to(3), graph.path_to(5)), (Some(vec![4, 2, 1, 3]), None));
        assert_eq!(graph.search(3, 1), [3, 1]);
        assert_eq!(graph.steps(4), None);
    }
}
