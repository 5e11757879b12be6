module Data.Graph (module Data.Graph, Tree (Node), Forest) where

import Base
import Data.Array (Array)
import Data.Tree (Forest, Tree (..))

type Vertex = Int

type Edge = (Vertex, Vertex)

type Bounds = (Vertex, Vertex)

type Table a = Array Vertex a

type Graph = Array Vertex [Vertex]

-- In recent versions `CyclicSCC` is a pattern synonym, which evaluates just as much.
data SCC vertex = AcyclicSCC vertex | CyclicSCC [vertex]
  deriving (Eq, Show)

flattenSCC :: SCC vertex -> [vertex]
flattenSCC = strict1

vertices :: Graph -> [Vertex]
vertices = strict1

edges :: Graph -> [Edge]
edges = strict1

transposeG :: Graph -> Graph
transposeG = strict1

indegree, outdegree :: Graph -> Array Vertex Int
indegree = strict1
outdegree = strict1

flattenSCCs :: [SCC a] -> [a]
flattenSCCs components = concatMap flattenSCC components

stronglyConnComp :: Ord key => [(node, key, [key])] -> [SCC node]
stronglyConnComp = strictSpine

stronglyConnCompR :: Ord key => [(node, key, [key])] -> [SCC (node, key, [key])]
stronglyConnCompR = strictSpine

buildG :: Bounds -> [Edge] -> Graph
buildG = strict2

bcc :: Graph -> Forest [Vertex]
components :: Graph -> Forest Vertex
dff :: Graph -> Forest Vertex
dfs :: Graph -> [Vertex] -> Forest Vertex
graphFromEdges :: Ord key => [(node, key, [key])] -> (Graph, Vertex -> (node, key, [key]), key -> Maybe Vertex)
graphFromEdges' :: Ord key => [(node, key, [key])] -> (Graph, Vertex -> (node, key, [key]))
path :: Graph -> Vertex -> Vertex -> Bool
reachable :: Graph -> Vertex -> [Vertex]
reverseTopSort :: Graph -> [Vertex]
scc :: Graph -> Forest Vertex
topSort :: Graph -> [Vertex]
