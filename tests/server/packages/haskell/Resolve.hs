-- Prints what Cabal itself makes of each .cabal file, in one build.
-- Usage: Resolve GHC-VERSION FILE...   A flag is on if its name's length is even.
module Main (main) where

import qualified Data.ByteString as Bytes
import Data.List (intercalate)
import Distribution.Compiler
import Distribution.PackageDescription
import Distribution.PackageDescription.Configuration (finalizePD)
import Distribution.PackageDescription.Parsec (parseGenericPackageDescriptionMaybe)
import Distribution.Parsec (simpleParsec)
import Distribution.Pretty (prettyShow)
import Distribution.System
import Distribution.Types.ComponentRequestedSpec
import System.Environment (getArgs)

main :: IO ()
main = do
  compiler : paths <- getArgs
  let Just version = simpleParsec compiler
      ghc = unknownCompilerInfo (CompilerId GHC version) NoAbiTag
      resolve whole =
        let flags = [(name, even (length (unFlagName name))) | name <- map flagName (genPackageFlags whole)]
         in finalizePD (mkFlagAssignment flags) defaultComponentRequestedSpec (const True) buildPlatform ghc [] whole
      report path = do
        Just whole <- parseGenericPackageDescriptionMaybe <$> Bytes.readFile path
        let Right (package, _) = resolve whole
        mapM_ (putStrLn . row . libBuildInfo) (library package)
  mapM_ report paths

row :: BuildInfo -> String
row info =
  intercalate "\t" . map unwords $
    [ map (takeWhile (/= '"') . drop 1 . dropWhile (/= '"') . show) (hsSourceDirs info),
      map prettyShow (usedExtensions info),
      hcOptions GHC info,
      cppOptions info
    ]
