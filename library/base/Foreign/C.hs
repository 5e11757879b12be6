module Foreign.C (module Foreign.C.Error, module Foreign.C.Types, module Foreign.C.String) where

import Foreign.C.Error
import Foreign.C.String
import Foreign.C.Types
