import { serve } from "@firn/evaluator/internal/worker/serve";
import { createService } from "./service.ts";

serve(createService);
