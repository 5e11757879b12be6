-- What some overloaded syntax stands for. No module exports these.

-- `r.x`. The analyser knows an instance for each field of each record.
class RecordWith label record value | label record -> value where
  recordField :: record -> value

-- A list under OverloadedLists. Nothing is known about any other type than a list.
class ListLike list item | list -> item where
  fromListSyntax :: [item] -> list
  toListSyntax :: list -> [item]

instance ListLike [a] a where
  fromListSyntax items = items
  toListSyntax items = items
