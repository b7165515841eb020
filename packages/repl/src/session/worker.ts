import { allowTuning } from "@firn/evaluator/internal/system/engine";
import { serve } from "@firn/evaluator/internal/worker/serve";
import { createService } from "./service.ts";

allowTuning();

serve(createService);
