import { serve } from "../worker/serve.ts";
import type { BuildEvent } from "./progress.ts";
import { type ServiceOptions, StoreService } from "./service.ts";

serve<ServiceOptions, BuildEvent>((options, channel) => new StoreService(options, channel));
