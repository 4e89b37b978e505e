#!/usr/bin/env bash
# Gradescope runs this once, when it builds the image. Tutor is in the zip, so there is nothing to download.
set -eu
tutor="${AUTOGRADER:-/autograder}/source/tutor/tutor"
chmod +x "$tutor"
"$tutor" --version
