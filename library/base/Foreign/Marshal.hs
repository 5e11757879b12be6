module Foreign.Marshal
  ( module Foreign.Marshal.Array, module Foreign.Marshal.Pool, module Foreign.Marshal.Alloc,
    module Foreign.Marshal.Utils, throwIf, throwIfNeg, throwIfNeg_, throwIfNull, throwIf_, void
  )
where

import Foreign.Marshal.Alloc
import Foreign.Marshal.Array
import Foreign.Marshal.Error (throwIf, throwIfNeg, throwIfNeg_, throwIfNull, throwIf_, void)
import Foreign.Marshal.Pool
import Foreign.Marshal.Utils
